package giveway.region;

import giveway.geometry.Tolerances;
import org.jspecify.annotations.Nullable;

/** A box of position pairs: x is the first robot's position and y the second's. */
record Box(double minX, double maxX, double minY, double maxY) {
  Box union(@Nullable Box other) {
    return other == null
        ? this
        : new Box(
            Math.min(minX, other.minX),
            Math.max(maxX, other.maxX),
            Math.min(minY, other.minY),
            Math.max(maxY, other.maxY));
  }

  /** Whether the two meet, give or take rounding. */
  boolean meets(Box other) {
    return minX <= other.maxX + Tolerances.ROUNDING
        && other.minX <= maxX + Tolerances.ROUNDING
        && minY <= other.maxY + Tolerances.ROUNDING
        && other.minY <= maxY + Tolerances.ROUNDING;
  }

  Box transposed() {
    return new Box(minY, maxY, minX, maxX);
  }
}
