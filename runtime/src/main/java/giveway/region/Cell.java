package giveway.region;

import giveway.geometry.Tolerances;

/**
 * A box of position pairs: one motion of each body. Its own coordinates p and q run from 0 to 1
 * along the two motions.
 *
 * @param tolerance how far, in metres along the paths, the outline may lie outside the region
 * @param depth how many halvings led to it. Cells are visited depth first, so its parent is the
 *     last one visited at the depth before.
 */
record Cell(BoundedMotion a, BoundedMotion b, double tolerance, int depth) {
  /** With bounds this tight, a cell is not refined to tell touching from overlapping. */
  static final double SHARP = Tolerances.TOUCH / 4;

  /** The least tolerance. With it, robots that start exactly in touch are clear of their zone. */
  static final double FINEST = Tolerances.ROUNDING / 4;

  /** Where bodies barely graze, moving hardly changes their gap; this slope is assumed there. */
  private static final double GRAZING = 0.02;

  /** The uncertainty allowed in a gap that changes by so much across the cell along p and q. */
  double allowedError(double alongP, double alongQ) {
    return tolerance * Math.max(GRAZING, slope(alongP, a) + slope(alongQ, b));
  }

  private static double slope(double change, BoundedMotion motion) {
    return motion.onTheSpot ? 0 : Math.min(1, Math.abs(change) / (motion.length() + 1e-12));
  }

  /** The box of positions round a window that is not empty. On the spot it is all of the turn. */
  Box around(Window window) {
    return new Box(
        a.onTheSpot ? a.from : position(a, window.least(0, 1, 0)),
        a.onTheSpot ? a.to : position(a, -window.least(0, -1, 0)),
        b.onTheSpot ? b.from : position(b, window.least(0, 0, 1)),
        b.onTheSpot ? b.to : position(b, -window.least(0, 0, -1)));
  }

  private static double position(BoundedMotion motion, double fraction) {
    return motion.from * (1 - fraction) + motion.to * fraction;
  }

  /** Whether the whole cell lies within the tolerance of any of its points. */
  boolean isSmall() {
    return a.length() <= tolerance && b.length() <= tolerance;
  }
}
