package giveway.dsl.syntax;

import giveway.dsl.units.Unit;
import java.util.regex.Matcher;
import org.antlr.runtime.CharStream;

/**
 * Finds units such as km/h. They are one token only right after a number: elsewhere {@code m/s}
 * divides two names, and {@code 7 m/sides} divides a length. A grammar cannot say that.
 */
public final class RatioUnits {
  private static final int LONGEST = "km/min^2".length();

  private RatioUnits() {}

  /** Consumes such a unit if the input goes on with one, and says whether it did. */
  public static boolean consume(CharStream input) {
    StringBuilder ahead = new StringBuilder();
    for (int i = 1; i <= LONGEST + 1 && input.LA(i) != CharStream.EOF; i++) {
      ahead.append((char) input.LA(i));
    }
    Matcher unit = Unit.RATIO.matcher(ahead);
    if (!unit.lookingAt()
        || (unit.end() < ahead.length()
            && Character.isJavaIdentifierPart(ahead.charAt(unit.end())))) {
      return false;
    }
    for (int i = 0; i < unit.end(); i++) {
      input.consume();
    }
    return true;
  }
}
