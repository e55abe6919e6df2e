package giveway.dsl.generator;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;

/** Turns any name or number into valid Java, in ASCII so that no compiler setting matters. */
public final class JavaText {
  private static final Set<String> RESERVED =
      Set.of(
          ("_ abstract assert boolean break byte case catch char class const continue default do"
                  + " double else enum extends false final finally float for goto if implements"
                  + " import instanceof int interface long native new null package private"
                  + " protected public return short static strictfp super switch synchronized this"
                  + " throw throws transient true try void volatile while")
              .split(" ", -1));

  /** A class with one of these names is not allowed, or hides a package that it needs. */
  private static final Set<String> NOT_FOR_CLASSES =
      Set.of("var", "record", "yield", "sealed", "permits", "java", "giveway");

  private JavaText() {}

  public static boolean isPackageName(String name) {
    return Arrays.stream(name.split("\\.", -1))
        .allMatch(
            part ->
                !part.isEmpty()
                    && Character.isJavaIdentifierStart(part.charAt(0))
                    && part.equals(letters(part))
                    && !RESERVED.contains(part));
  }

  /** A name that Java allows for a class or a package, as near to this one as can be. */
  public static String className(String name) {
    String letters = letters(name);
    if (!Character.isJavaIdentifierStart(letters.charAt(0))) {
      return "_" + letters;
    }
    return RESERVED.contains(letters) || NOT_FOR_CLASSES.contains(letters)
        ? letters + "_"
        : letters;
  }

  /** Gives robotSideLeft for the kind robot and the name sideLeft. */
  static String methodName(String kind, String name) {
    return kind + Character.toUpperCase(letters(name).charAt(0)) + letters(name).substring(1);
  }

  /** Gives ROBOT_SIDE_LEFT for robotSideLeft. */
  static String constantName(String methodName) {
    return methodName.replaceAll("(?<=[\\p{Ll}\\d])(?=\\p{Lu})", "_").toUpperCase(Locale.ROOT);
  }

  private static String letters(String name) {
    StringBuilder letters = new StringBuilder();
    name.chars()
        .map(
            c -> Character.isJavaIdentifierPart(c) && !Character.isIdentifierIgnorable(c) ? c : '_')
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }

  static String ascii(String source) {
    StringBuilder ascii = new StringBuilder();
    source
        .chars()
        .forEach(c -> ascii.append(c < 128 ? Character.toString(c) : "\\u%04x".formatted(c)));
    return ascii.toString();
  }

  /** A string literal for any text. */
  static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      if (letter < ' ') {
        literal.append("\\%03o".formatted((int) letter));
      } else {
        literal.append(letter == '"' || letter == '\\' ? "\\" : "").append(letter);
      }
    }
    return literal.append('"').toString();
  }

  /** A literal that reads back as exactly this value. */
  static String number(double value) {
    boolean whole = value == Math.rint(value) && Math.abs(value) < Integer.MAX_VALUE;
    return whole ? Long.toString((long) value) : BigDecimal.valueOf(value).toString();
  }

  /** The short number that this unit turns into exactly the value, if there is one. */
  static Optional<String> inUnit(double value, DoubleUnaryOperator unit) {
    double rounded = Math.rint(value / unit.applyAsDouble(1) * 1e6) / 1e6;
    return unit.applyAsDouble(rounded) == value ? Optional.of(number(rounded)) : Optional.empty();
  }
}
