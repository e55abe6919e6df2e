package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.parser.antlr.internal.InternalWayLexer;
import giveway.dsl.syntax.Lookalikes;
import giveway.dsl.syntax.QuotedText;
import giveway.dsl.syntax.WayLexer;
import giveway.dsl.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;

/** A token and its part in the text. It takes no parsing, so it is quick and survives errors. */
public record Lexeme(Kind kind, String text, Range range) {
  public enum Kind {
    KEYWORD,
    NAME,
    NUMBER,
    UNIT,
    /** Text in quotes. */
    QUOTED,
    COMMENT,
    SIGN
  }

  private static final Set<String> BEFORE_A_NAME =
      Set.of(
          "scenario",
          "let",
          "model",
          "path",
          "robot",
          "priorities",
          "simulation",
          "on",
          "order",
          "brake",
          "flow",
          "arrivals",
          "phase",
          "point",
          "link",
          "to",
          "and",
          "via",
          "for",
          "station",
          "fleet",
          "jobs",
          "tour",
          "close");

  /** At the end of a line these are more likely unfinished than followed by a name. */
  private static final Set<String> BEFORE_A_NAME_ON_ITS_LINE =
      Set.of("at", "from", "size", "wait", "rate");

  /** All but the white space. */
  public static List<Lexeme> all(String text) {
    WayLexer lexer = new WayLexer();
    lexer.setCharStream(new ANTLRStringStream(text));
    List<Lexeme> lexemes = new ArrayList<>();
    Lexeme before = new Lexeme(Kind.SIGN, "", new Range(0, 0));
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      if (token.getType() != InternalWayLexer.RULE_WS) {
        CommonToken placed = (CommonToken) token;
        Range range =
            new Range(placed.getStartIndex(), Math.min(text.length(), placed.getStopIndex() + 1));
        Lexeme lexeme =
            new Lexeme(kind(token.getType(), range, text, before), range.in(text), range);
        lexemes.add(lexeme);
        before = lexeme.kind == Kind.COMMENT ? before : lexeme;
      }
    }
    return lexemes;
  }

  private static Kind kind(int type, Range range, String text, Lexeme before) {
    String word = Lookalikes.plain(range.in(text));
    if (word.startsWith("//") || word.startsWith("/*")) {
      return Kind.COMMENT;
    }
    if (word.startsWith("\"")) {
      return Kind.QUOTED;
    }
    if (type == InternalWayLexer.RULE_NUMBER) {
      return Kind.NUMBER;
    }
    boolean measured =
        before.kind == Kind.NUMBER && (word.equals("per") || Unit.named(word).isPresent());
    if (measured || (before.kind == Kind.UNIT && before.is("per"))) {
      return Kind.UNIT;
    }
    if (type == InternalWayLexer.RULE_ID) {
      return Kind.NAME;
    }
    if (word.isEmpty() || !Character.isLetter(word.charAt(0))) {
      return Kind.SIGN;
    }
    // No word is reserved, so a keyword in the place of a name is one.
    boolean named =
        (before.kind == Kind.KEYWORD && BEFORE_A_NAME.contains(before.text) && !word.equals("all"))
            || (before.kind == Kind.KEYWORD
                && BEFORE_A_NAME_ON_ITS_LINE.contains(before.text)
                && text.substring(before.range.end(), range.start()).indexOf('\n') < 0)
            || (before.kind == Kind.SIGN && Lookalikes.plain(before.text).matches("[-+*/>:=(,]"))
            || text.startsWith(" >", range.end());
    return named ? Kind.NAME : Kind.KEYWORD;
  }

  /** Whether it is quoted text, and a caret at this offset is between its quotes. */
  boolean isOpenAt(int offset) {
    boolean unclosed =
        kind == Kind.QUOTED && !QuotedText.isClosed(text) && !text.matches("(?s).*\\R");
    return kind == Kind.QUOTED
        && range.start() < offset
        && (offset < range.end() || (offset == range.end() && unclosed));
  }

  public boolean is(String other) {
    return text.equals(other);
  }
}
