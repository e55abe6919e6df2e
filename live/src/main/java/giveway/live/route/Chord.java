package giveway.live.route;

import giveway.geometry.Point;

/** The straight line from one point to another, which may be the same. */
record Chord(Point from, Point to) {
  /** The share of the way along it at which it is nearest to a point, from 0 to 1. */
  double shareAt(Point point) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double along = (point.x() - from.x()) * dx + (point.y() - from.y()) * dy;
    return along <= 0 ? 0 : Math.min(1, along / (dx * dx + dy * dy));
  }

  Point at(double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  double direction() {
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }

  double distanceTo(Point point) {
    return at(shareAt(point)).distanceTo(point);
  }
}
