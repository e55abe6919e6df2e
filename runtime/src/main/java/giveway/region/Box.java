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

  boolean holds(Box other) {
    return minX <= other.minX && other.maxX <= maxX && minY <= other.minY && other.maxY <= maxY;
  }

  /** This box grown on all sides by a margin, but not beyond another. */
  Box grownWithin(double margin, Box bounds) {
    return new Box(
        Math.max(bounds.minX, minX - margin),
        Math.min(bounds.maxX, maxX + margin),
        Math.max(bounds.minY, minY - margin),
        Math.min(bounds.maxY, maxY + margin));
  }

  Box transposed() {
    return new Box(minY, maxY, minX, maxX);
  }
}
