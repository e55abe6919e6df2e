package giveway.control;

import giveway.Internal;
import java.util.function.DoublePredicate;

/** Finds the edge of a condition that holds below some value and fails above it. */
@Internal
public final class Bisection {
  private Bisection() {}

  /** The largest value that passes, to within the resolution; {@code low} if none is found to. */
  public static double largest(double low, double high, double resolution, DoublePredicate passes) {
    double passing = low;
    double failing = high;
    double middle = (low + high) / 2;
    while (failing - passing > resolution && passing < middle && middle < failing) {
      if (passes.test(middle)) {
        passing = middle;
      } else {
        failing = middle;
      }
      middle = (passing + failing) / 2;
    }
    return passing;
  }

  /** The same as {@link #largest}, but quick if the guess is right to within the resolution. */
  static double largestNear(
      double guess, double low, double high, double resolution, DoublePredicate passes) {
    double below = Math.max(low, guess - resolution / 2);
    boolean right =
        below < high && (below == low || passes.test(below)) && !passes.test(below + resolution);
    return right ? below : largest(low, high, resolution, passes);
  }
}
