package giveway.control;

import java.util.function.DoublePredicate;

/** Finds the edge of a condition that holds below some value and fails above it. */
final class Bisection {
  private static final int HALVINGS = 30;

  private Bisection() {}

  /** The same as the other, but quick if the guess is right to the precision of that. */
  static double largest(double low, double high, double guess, DoublePredicate passes) {
    double precision = Math.scalb(high - low, -HALVINGS - 1);
    double below = Math.max(low, guess - precision);
    boolean right =
        below < high && (below == low || passes.test(below)) && !passes.test(below + 2 * precision);
    return right ? below : largest(low, high, passes);
  }

  /** The largest value found to pass, or {@code low} if none does. */
  static double largest(double low, double high, DoublePredicate passes) {
    double passing = low;
    double failing = high;
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (passing + failing) / 2;
      if (passes.test(middle)) {
        passing = middle;
      } else {
        failing = middle;
      }
    }
    return passing;
  }
}
