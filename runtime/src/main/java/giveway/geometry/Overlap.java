package giveway.geometry;

import giveway.Internal;

/**
 * Tests two footprints where they stand, by separating axes. It shares no code with the obstacle
 * regions, so that each can check the other.
 */
@Internal
public final class Overlap {
  private Overlap() {}

  /** Whether some part of one reaches more than {@code depth} into some part of the other. */
  public static boolean deeperThan(double depth, Footprint a, Pose atA, Footprint b, Pose atB) {
    double dx = atB.x() - atA.x();
    double dy = atB.y() - atA.y();
    double reach = a.reach() + b.reach();
    if (dx * dx + dy * dy >= reach * reach) {
      return false;
    }
    Frame bInA = Frame.of(dx, dy, atA.heading(), atB.heading());
    Frame aInB = Frame.of(-dx, -dy, atB.heading(), atA.heading());
    for (Convex partA : a.parts()) {
      for (Convex partB : b.parts()) {
        if (gap(partA, partB, bInA) < -depth && gap(partB, partA, aInB) < -depth) {
          return true;
        }
      }
    }
    return false;
  }

  /** The widest gap along the axes that belong to {@code own}; negative if none separates. */
  private static double gap(Convex own, Convex other, Frame at) {
    double gap = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < own.sides(); i++) {
      gap = Math.max(gap, gapAlong(own.normalX(i), own.normalY(i), own, other, at));
    }
    for (int i = 0; other.isDisc() && i < own.corners(); i++) {
      double dx = at.x - own.x(i);
      double dy = at.y - own.y(i);
      double distance = Math.sqrt(dx * dx + dy * dy);
      if (distance > 0) {
        gap = Math.max(gap, gapAlong(dx / distance, dy / distance, own, other, at));
      }
    }
    return gap;
  }

  private static double gapAlong(double x, double y, Convex own, Convex other, Frame at) {
    double back = other.extent(-x * at.cos - y * at.sin, x * at.sin - y * at.cos);
    return x * at.x + y * at.y - back - own.extent(x, y);
  }

  /** Where one body stands, seen from the other. */
  private record Frame(double x, double y, double cos, double sin) {
    static Frame of(double dx, double dy, double own, double other) {
      double cos = Math.cos(own);
      double sin = Math.sin(own);
      return new Frame(
          cos * dx + sin * dy, cos * dy - sin * dx, Math.cos(other - own), Math.sin(other - own));
    }
  }
}
