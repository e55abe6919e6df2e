package giveway;

/** Argument checks whose messages are fit to show to the author of a scenario. */
@Internal
public final class Require {
  /** Beyond this magnitude a double no longer resolves the tolerances of the geometry. */
  private static final double LARGEST = 1e8;

  private static final double SMALLEST = 1e-6;

  private Require() {}

  /** Throws an {@link IllegalArgumentException} with the message unless the condition holds. */
  public static void that(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }

  /** Returns the value if it is a number of workable size. */
  public static double finite(double value, String what) {
    if (!(Math.abs(value) <= LARGEST)) {
      throw new LimitException(what + " is too large: the most is 100,000,000 in SI units.");
    }
    return value;
  }

  /** Returns the value if it is above zero. */
  public static double positive(double value, String what) {
    that(finite(value, what) > 0, what + " must be greater than zero.");
    if (value < SMALLEST) {
      throw new LimitException(what + " is too small: the least is 0.000001 in SI units.");
    }
    return value;
  }

  /** Returns the value if it is zero or more. */
  public static double notNegative(double value, String what) {
    if (finite(value, what) < 0) {
      throw new IllegalArgumentException(what + " cannot be negative.");
    }
    return value;
  }

  /** Returns the value if it lies from 0 to 1. */
  public static double probability(double value, String what) {
    that(value >= 0 && value <= 1, what + " is a probability: it must be from 0 to 1.");
    return value;
  }
}
