package giveway.region;

import giveway.Internal;

/** The small lengths of the geometry, in metres. Each must stay well below the one before it. */
@Internal
public final class Tolerances {
  /** Bodies that reach less than this into each other only touch. */
  public static final double TOUCH = 1e-6;

  /**
   * Regions reach this far past the ends of a path and before a corner. That tells a body that
   * stands in the way there from one that stands just clear.
   */
  static final double OVERHANG = 2e-7;

  /** Positions that differ by less than this differ by rounding. */
  public static final double ROUNDING = 5e-8;

  private Tolerances() {}
}
