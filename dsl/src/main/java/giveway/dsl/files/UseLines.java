package giveway.dsl.files;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.parser.antlr.internal.InternalWayLexer;
import giveway.dsl.syntax.QuotedText;
import giveway.dsl.syntax.WayLexer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;

/** Finds what files depend on from their tokens alone, which is quick and survives errors. */
public final class UseLines {
  /** A use: the file as it is written, and the range of that with its quotes. */
  public record Line(String written, Range range) {}

  /** Spares the lexer the many texts that have no use. */
  private static final Pattern MAYBE_A_USE = Pattern.compile("use[^\\w\"/]*[\"/]");

  private UseLines() {}

  /** The uses in a text, in order. */
  public static List<Line> in(String text) {
    List<Line> lines = new ArrayList<>();
    if (!MAYBE_A_USE.matcher(text).find()) {
      return lines;
    }
    WayLexer lexer = new WayLexer();
    lexer.setCharStream(new ANTLRStringStream(text));
    boolean afterUse = false;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      int type = token.getType();
      if (afterUse && type == InternalWayLexer.RULE_STRING) {
        int start = ((CommonToken) token).getStartIndex();
        Range range = new Range(start, start + token.getText().length());
        QuotedText.read(range.in(text)).ifPresent(name -> lines.add(new Line(name, range)));
      }
      boolean hidden =
          type == InternalWayLexer.RULE_WS
              || type == InternalWayLexer.RULE_ML_COMMENT
              || type == InternalWayLexer.RULE_SL_COMMENT;
      afterUse = hidden ? afterUse : "use".equals(token.getText());
    }
    return lines;
  }

  /**
   * Every file that a text depends on, nearest first. One that cannot be read is among them, since
   * its coming would change the result.
   */
  public static List<Path> closure(Path file, String text, TextSource texts) {
    Set<Path> seen = new HashSet<>(List.of(FileContext.identity(file)));
    List<Path> found = new ArrayList<>();
    addTargets(file, text, seen, found);
    for (int i = 0; i < found.size(); i++) {
      Path used = found.get(i);
      texts.tryRead(used).ifPresent(its -> addTargets(used, its, seen, found));
    }
    return found;
  }

  /** The file that a use leads to; nothing if no file can have that name. */
  public static Optional<Path> target(Path user, Line line) {
    try {
      return Optional.of(FileContext.resolve(user, line.written));
    } catch (IOException invalid) {
      return Optional.empty();
    }
  }

  private static void addTargets(Path file, String text, Set<Path> seen, List<Path> found) {
    for (Line line : in(text)) {
      target(file, line).filter(each -> seen.add(FileContext.identity(each))).ifPresent(found::add);
    }
  }
}
