package giveway.dsl.syntax;

import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.parser.antlr.internal.InternalWayLexer;
import java.util.Optional;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;

/** Finds text that is too large or too deep, before the parser spends memory on it. */
public final class TextLimits {
  /** The most bytes of a file, and the most characters of a text. */
  public static final int LARGEST = 16 << 20;

  private static final int MOST_WORDS = 1_000_000;
  private static final int DEEPEST = 200;

  /** The words of the texts so far. */
  private int words;

  /** The error for a file that is past {@link #LARGEST}. */
  public static Diagnostic tooLarge() {
    return new Diagnostic(Code.LIMIT, "A file may be 16 MB at most.", new Range(0, 0));
  }

  /** The first limit that the text passes. */
  public static Optional<Diagnostic> check(String text) {
    return new TextLimits().add(text);
  }

  /** The first limit that a text passes, together with those that were added before it. */
  public Optional<Diagnostic> add(String text) {
    if (text.length() > LARGEST) {
      return Optional.of(tooLarge());
    }
    WayLexer lexer = new WayLexer();
    lexer.setCharStream(new ANTLRStringStream(text));

    int depth = 0;
    for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
      int start = ((CommonToken) token).getStartIndex();
      if (token.getType() != InternalWayLexer.RULE_WS && start >= 0 && start < text.length()) {
        char sign = text.charAt(start);
        depth = sign == '(' ? depth + 1 : sign == ')' ? Math.max(0, depth - 1) : depth;
        if (depth > DEEPEST || ++words > MOST_WORDS) {
          String why =
              depth > DEEPEST
                  ? "Parentheses may be nested " + DEEPEST + " deep at most."
                  : "A scenario may have 1,000,000 words, numbers and signs at most.";
          return Optional.of(new Diagnostic(Code.LIMIT, why, new Range(start, start + 1)));
        }
      }
    }
    return Optional.empty();
  }
}
