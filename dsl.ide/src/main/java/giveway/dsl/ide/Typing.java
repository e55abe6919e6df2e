package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * Closes brackets and quotes, and indents lines as one editor is typed in. Whoever types the
 * closing brackets and the indentation anyway types over them, and gets exactly that text.
 */
public final class Typing {
  private static final String INDENT = "  ";

  /** What to do in place of a keystroke, and where the caret is afterwards. */
  public record Response(Edit edit, int caret) {}

  private final BooleanSupplier closesBrackets;
  private final BooleanSupplier indents;

  // The end of the indentation that the last keystroke made, and how many spaces it stands for.
  private int indentedTo = -1;
  private int spacesAhead;

  public Typing(BooleanSupplier closesBrackets, BooleanSupplier indents) {
    this.closesBrackets = closesBrackets;
    this.indents = indents;
  }

  /** The response to an edit that the user makes; nothing if the edit stands as it is. */
  public Optional<Response> respond(String text, Edit typed) {
    int at = typed.range().start();
    String key = typed.text();
    boolean inserts = typed.range().length() == 0;
    if (inserts && key.equals(" ") && at == indentedTo && spacesAhead > 0) {
      spacesAhead--;
      return replace(at, at, "", at);
    }
    spacesAhead = 0;
    if (key.matches("\\r\\n|[\\r\\n]")) {
      return indents.getAsBoolean() ? breakLine(text, typed) : Optional.empty();
    }
    if (key.isEmpty() && typed.range().length() == 1 && closesBrackets.getAsBoolean()) {
      boolean pair =
          text.startsWith("()", at) || text.startsWith("{}", at) || text.startsWith("\"\"", at);
      return pair ? replace(at, at + 2, "", at) : Optional.empty();
    }
    if (!inserts || !key.matches("[(){}\"]")) {
      return Optional.empty();
    }
    List<Lexeme> lexemes = Lexeme.all(text);
    if (isInComment(lexemes, at)) {
      return Optional.empty();
    }
    boolean quoted = lexemes.stream().anyMatch(each -> each.isOpenAt(at));
    if (quoted || key.equals("\"")) {
      return key.equals("\"") && closesBrackets.getAsBoolean()
          ? quote(text, at, quoted)
          : Optional.empty();
    }
    return key.matches("[({]") ? open(text, at, key, lexemes) : close(text, at, key, lexemes);
  }

  private static Optional<Response> quote(String text, int at, boolean inQuotes) {
    if (!inQuotes) {
      boolean room = at == text.length() || Character.isWhitespace(text.charAt(at));
      return room ? replace(at, at, "\"\"", at + 1) : Optional.empty();
    }
    int backslashes = 0;
    while (text.charAt(at - 1 - backslashes) == '\\') {
      backslashes++;
    }
    return text.startsWith("\"", at) && backslashes % 2 == 0
        ? replace(at, at + 1, "\"", at + 1)
        : Optional.empty();
  }

  private Optional<Response> open(String text, int at, String key, List<Lexeme> lexemes) {
    String closer = key.equals("(") ? ")" : "}";
    boolean room = at == text.length() || " \t\r\n)},".indexOf(text.charAt(at)) >= 0;
    return closesBrackets.getAsBoolean()
            && room
            && unclosed(lexemes, key, closer, text.length()) >= 0
        ? replace(at, at, key + closer, at + 1)
        : Optional.empty();
  }

  private Optional<Response> close(String text, int at, String key, List<Lexeme> lexemes) {
    boolean brace = key.equals("}");
    int line = lineStart(text, at);
    boolean first = brace && text.substring(line, at).isBlank();
    int next = first ? skip(text, at, " \t\r\n") : at;
    boolean closedAlready =
        closesBrackets.getAsBoolean()
            && text.startsWith(key, next)
            && unclosed(lexemes, brace ? "{" : "(", key, text.length()) <= 0;
    int end = closedAlready ? next + 1 : at;
    if (first && (closedAlready || indents.getAsBoolean())) {
      String closing =
          (indents.getAsBoolean() ? indentation(depth(lexemes, at) - 1) : text.substring(line, at))
              + key;
      return replace(line, end, closing, line + closing.length());
    }
    return closedAlready ? replace(at, end, key, end) : Optional.empty();
  }

  private Optional<Response> breakLine(String text, Edit typed) {
    int at = typed.range().start();
    int line = lineStart(text, at);
    int from = text.substring(line, at).isBlank() ? line : at;
    int to = skip(text, typed.range().end(), " \t");
    int depth = depth(Lexeme.all(text), at);
    boolean beforeBrace = text.startsWith("}", to);
    String own = typed.text() + indentation(depth);
    indentedTo = from + own.length();
    spacesAhead = indentation(depth).length();
    // A brace that follows gets a line of its own, below the one that is typed next.
    return replace(
        from, to, beforeBrace ? own + typed.text() + indentation(depth - 1) : own, indentedTo);
  }

  private static Optional<Response> replace(int from, int to, String text, int caret) {
    return Optional.of(new Response(new Edit(new Range(from, to), text), caret));
  }

  private static String indentation(int depth) {
    return INDENT.repeat(Math.max(0, depth));
  }

  private static int depth(List<Lexeme> lexemes, int at) {
    return unclosed(lexemes, "{", "}", at);
  }

  /** How many more brackets open than close before an offset. */
  private static int unclosed(List<Lexeme> lexemes, String opener, String closer, int before) {
    return lexemes.stream()
        .filter(each -> each.range().start() < before)
        .mapToInt(each -> each.is(opener) ? 1 : each.is(closer) ? -1 : 0)
        .sum();
  }

  private static boolean isInComment(List<Lexeme> lexemes, int at) {
    return lexemes.stream()
        .anyMatch(
            each ->
                each.kind() == Lexeme.Kind.COMMENT
                    && each.range().start() < at
                    && (at < each.range().end()
                        || (at == each.range().end() && !each.text().endsWith("*/"))));
  }

  private static int lineStart(String text, int at) {
    return Math.max(text.lastIndexOf('\n', at - 1), text.lastIndexOf('\r', at - 1)) + 1;
  }

  private static int skip(String text, int from, String characters) {
    int at = from;
    while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at;
  }
}
