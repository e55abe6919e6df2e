package giveway.region;

import giveway.geometry.Track;

/**
 * How closely a region is traced.
 *
 * @param tolerance how far, in metres along the paths, its patches may reach beyond it
 * @param detail what the tolerance holds for
 */
record Precision(double tolerance, Detail detail) {
  /** What is wanted of each zone. The less it is, the fewer cells need refining. */
  enum Detail {
    /** Its whole outline. */
    OUTLINE,
    /** Its two frontiers and its box. */
    FRONTIERS,
    /** Its box. Zones that lie within a few bodies of each other may become one. */
    BOX
  }

  /** For named robots, whose margins are reported and whose regions are drawn. */
  static Precision fine(Track a, Track b, double narrowest) {
    return new Precision(Math.min(0.002 * narrower(a, b), 0.008 * narrowest), Detail.OUTLINE);
  }

  /** For named robots under a controller, which may start nose to tail anywhere. */
  static Precision close(Track a, Track b, double narrowest) {
    return new Precision(fine(a, b, narrowest).tolerance, Detail.FRONTIERS);
  }

  /** For traffic. Discs stay fine, since their edges are cheap to refine. */
  static Precision coarse(Track a, Track b, double narrowest) {
    if (a.footprint().isDisc() || b.footprint().isDisc()) {
      return close(a, b, narrowest);
    }
    return new Precision(Math.min(0.02 * narrower(a, b), 0.04 * narrowest), Detail.FRONTIERS);
  }

  /** For zones that only guide the choice of standing places. */
  static Precision rough(Track a, Track b, double narrowest) {
    return new Precision(Math.min(0.05 * narrower(a, b), 0.2 * narrowest), Detail.BOX);
  }

  private static double narrower(Track a, Track b) {
    return Math.min(a.width(), b.width());
  }
}
