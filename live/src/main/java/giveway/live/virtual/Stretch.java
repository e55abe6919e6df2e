package giveway.live.virtual;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.vda.Order;
import java.util.ArrayList;
import java.util.List;

/** An edge of an order, from the place before it to its node. */
record Stretch(Point from, Order.Edge edge, Order.Node node, long sequenceId, boolean released) {
  /** A stretch that is shorter than this leads nowhere, and has no direction. */
  private static final double NOTHING = 1e-4;

  double length() {
    return edge.curve().isEmpty() ? from.distanceTo(node.point()) : edge.length();
  }

  boolean isEmpty() {
    return length() < NOTHING;
  }

  /** The pose of a vehicle that has driven so far along it. */
  Pose poseAt(double distance) {
    double share = isEmpty() ? 1 : distance / length();
    List<Point> line = edge.curve().isEmpty() ? List.of(from, node.point()) : edge.curve();
    // De Casteljau's last two points span the tangent.
    while (line.size() > 2) {
      List<Point> fewer = new ArrayList<>();
      for (int i = 1; i < line.size(); i++) {
        fewer.add(between(line.get(i - 1), line.get(i), share));
      }
      line = fewer;
    }
    Point at = between(line.get(0), line.get(1), share);
    double direction =
        Math.atan2(line.get(1).y() - line.get(0).y(), line.get(1).x() - line.get(0).x());
    return new Pose(at.x(), at.y(), direction + (edge.backward() ? Math.PI : 0));
  }

  private static Point between(Point a, Point b, double share) {
    return new Point(a.x() + share * (b.x() - a.x()), a.y() + share * (b.y() - a.y()));
  }
}
