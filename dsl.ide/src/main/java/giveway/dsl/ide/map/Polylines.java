package giveway.dsl.ide.map;

import giveway.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;

/** The little geometry that pointing at lines needs. */
final class Polylines {
  private static final int CURVE_CHORDS = 64;

  private Polylines() {}

  static Point between(Point from, Point to, double share) {
    return new Point(
        from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
  }

  /** How far along the line through two points another lies: 0 at the first, 1 at the second. */
  static double share(Point from, Point to, Point other) {
    double dx = to.x() - from.x();
    double dy = to.y() - from.y();
    double square = dx * dx + dy * dy;
    return square == 0 ? 0 : ((other.x() - from.x()) * dx + (other.y() - from.y()) * dy) / square;
  }

  /** The same for the nearest place between the two. */
  static double nearestShare(Point from, Point to, Point other) {
    return Math.max(0, Math.min(1, share(from, to, other)));
  }

  static double distance(List<Point> line, Point other) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < line.size(); i++) {
      Point from = line.get(i - 1);
      Point to = line.get(i);
      least = Math.min(least, between(from, to, nearestShare(from, to, other)).distanceTo(other));
    }
    return least;
  }

  static double length(List<Point> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i - 1).distanceTo(line.get(i)))
        .sum();
  }

  /** Whether a ring that ends where it starts goes round a point. */
  static boolean encloses(List<Point> ring, Point point) {
    boolean inside = false;
    for (int i = 1; i < ring.size(); i++) {
      Point from = ring.get(i - 1);
      Point to = ring.get(i);
      if ((from.y() > point.y()) != (to.y() > point.y())) {
        inside ^= between(from, to, (point.y() - from.y()) / (to.y() - from.y())).x() > point.x();
      }
    }
    return inside;
  }

  /** The Bezier curve with these ends and control points. */
  static List<Point> curve(List<Point> points) {
    return IntStream.rangeClosed(0, CURVE_CHORDS)
        .mapToObj(i -> onCurve(points, (double) i / CURVE_CHORDS))
        .toList();
  }

  private static Point onCurve(List<Point> points, double share) {
    Point[] rest = points.toArray(Point[]::new);
    for (int count = rest.length - 1; count > 0; count--) {
      for (int i = 0; i < count; i++) {
        rest[i] = between(rest[i], rest[i + 1], share);
      }
    }
    return rest[0];
  }
}
