package giveway.region;

/** A box of position pairs: x is the first robot's position and y the second's. */
record Box(double minX, double maxX, double minY, double maxY) {
  Box union(Box other) {
    return new Box(
        Math.min(minX, other.minX),
        Math.max(maxX, other.maxX),
        Math.min(minY, other.minY),
        Math.max(maxY, other.maxY));
  }

  /** Whether this box holds all of another that lies at or beyond the two positions. */
  boolean holds(Box other, double x, double y) {
    return other.maxX <= maxX
        && other.maxY <= maxY
        && Math.max(other.minX, x) >= minX
        && Math.max(other.minY, y) >= minY;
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
