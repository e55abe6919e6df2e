package giveway.geometry;

import giveway.Internal;

/** The small lengths of geometry and control, in metres. Each is well below the one before it. */
@Internal
public final class Tolerances {
  /** Bodies that reach less than this into each other only touch. */
  public static final double TOUCH = 1e-6;

  /**
   * Regions reach this far past the ends of a path and before a corner. That tells a body that
   * stands in the way there from one that stands just clear.
   */
  public static final double OVERHANG = 2e-7;

  /**
   * Positions that differ by less than this are the same: a robot so near a corner has turned it,
   * and one so near the end of its path is there.
   */
  public static final double ROUNDING = 5e-8;

  /**
   * Control computes a stop point to this precision. Robots that start one step apart follow at
   * exactly their limit, so a stop point this far beyond a frontier is still on it.
   */
  public static final double TIE = 1e-9;

  private Tolerances() {}
}
