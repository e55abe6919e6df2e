package giveway.dsl.syntax;

import giveway.dsl.units.Unit;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antlr.runtime.CharStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds units such as km/h. They are one token only right after a number: elsewhere {@code m/s}
 * divides two names, and {@code 7 m/sides} divides a length. A grammar cannot say that.
 *
 * <p>In a text that declares a value named {@code s}, {@code 90 deg/s} divides an angle by that
 * value, except right after {@code turning}. The same goes for the other units of time.
 */
final class RatioUnits {
  private static final int LONGEST = "deg/min^2".length();

  /** Comments and quoted texts are matched too, so that a search passes over what is in them. */
  private static final Pattern LET =
      Pattern.compile(
          "//[^\\n\\r]*|/\\*.*?(?:\\*/|\\z)|\"[^\"\\n\\r]*\"|\\blet\\s+(ms|s|min|h)\\b",
          Pattern.DOTALL);

  private @Nullable Set<String> declared;

  /** Consumes such a unit if the input goes on with one, and says whether it did. */
  boolean consume(CharStream input, boolean afterTurning) {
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
    boolean ofAngle = !unit.group(1).endsWith("m");
    if (ofAngle && !afterTurning && (unit.group(3) != null || declares(input, unit.group(2)))) {
      return false;
    }
    for (int i = 0; i < unit.end(); i++) {
      input.consume();
    }
    return true;
  }

  private boolean declares(CharStream input, String name) {
    if (declared == null) {
      declared =
          LET.matcher(input.substring(0, input.size() - 1))
              .results()
              .map(found -> found.group(1))
              .filter(Objects::nonNull)
              .collect(Collectors.toSet());
    }
    return declared.contains(name);
  }
}
