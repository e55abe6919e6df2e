package giveway.geometry;

import giveway.Internal;

/**
 * Tests two footprints where they stand, by separating axes. It shares no code with the obstacle
 * regions, so that each can check the other.
 */
@Internal
public final class Overlap {
  private Overlap() {}

  /** Whether two robots with this progress share a level, and overlap by more than the depth. */
  public static boolean deeperThan(double depth, Track a, double onA, Track b, double onB) {
    for (int i = 0; i < a.bodies().size(); i++) {
      Body body = a.bodies().get(i);
      if (deeperThan(depth, body.footprint(), body.placementAt(onA), b, onB)) {
        return a.levels().shared(onA, b.levels(), onB, depth);
      }
    }
    return false;
  }

  /** Whether a footprint overlaps any body of a robot, whatever their levels. */
  public static boolean deeperThan(double depth, Footprint a, Placement atA, Track b, double onB) {
    for (int i = 0; i < b.bodies().size(); i++) {
      Body body = b.bodies().get(i);
      if (deeperThan(depth, a, atA, body.footprint(), body.placementAt(onB))) {
        return true;
      }
    }
    return false;
  }

  /** Whether some part of one reaches more than {@code depth} into some part of the other. */
  public static boolean deeperThan(
      double depth, Footprint a, Placement atA, Footprint b, Placement atB) {
    double dx = atB.x() - atA.x();
    double dy = atB.y() - atA.y();
    double reach = a.reach() + b.reach();
    return dx * dx + dy * dy < reach * reach && partsMeet(depth, a, atA, b, atB);
  }

  private static boolean partsMeet(
      double depth, Footprint a, Placement atA, Footprint b, Placement atB) {
    Placement bInA = seen(atB, atA);
    for (int i = 0; i < a.parts().size(); i++) {
      for (int j = 0; j < b.parts().size(); j++) {
        Convex partA = a.parts().get(i);
        Convex partB = b.parts().get(j);
        if (!separates(partA, partB, bInA, depth)
            && !separates(partB, partA, seen(atA, atB), depth)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Whether one of the axes that belong to {@code own} shows no more overlap than the depth. */
  private static boolean separates(Convex own, Convex other, Placement at, double depth) {
    for (int i = 0; i < own.sides(); i++) {
      double x = own.normalX(i);
      double y = own.normalY(i);
      if (nearest(x, y, other, at) - own.offset(i) >= -depth) {
        return true;
      }
    }
    for (int i = 0; other.isDisc() && i < own.corners(); i++) {
      double dx = at.x() - own.x(i);
      double dy = at.y() - own.y(i);
      double distance = Math.sqrt(dx * dx + dy * dy);
      double x = dx / distance;
      double y = dy / distance;
      if (distance > 0 && nearest(x, y, other, at) - own.extent(x, y) >= -depth) {
        return true;
      }
    }
    return false;
  }

  /** Where the other part begins, along a unit vector. */
  private static double nearest(double x, double y, Convex other, Placement at) {
    double back = other.extent(-x * at.cos() - y * at.sin(), x * at.sin() - y * at.cos());
    return x * at.x() + y * at.y() - back;
  }

  /** Where one body stands, seen from another. */
  private static Placement seen(Placement body, Placement from) {
    double dx = body.x() - from.x();
    double dy = body.y() - from.y();
    return new Placement(
        from.cos() * dx + from.sin() * dy,
        from.cos() * dy - from.sin() * dx,
        body.cos() * from.cos() + body.sin() * from.sin(),
        body.sin() * from.cos() - body.cos() * from.sin());
  }
}
