package giveway.dsl.ide.map;

import giveway.geometry.Point;
import java.util.List;

/** A rectangle along the axes, in metres. That of no points is empty, and meets no other. */
public record Bounds(double left, double bottom, double right, double top) {
  public static Bounds of(List<Point> points) {
    double left = Double.POSITIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double top = Double.NEGATIVE_INFINITY;
    for (Point point : points) {
      left = Math.min(left, point.x());
      bottom = Math.min(bottom, point.y());
      right = Math.max(right, point.x());
      top = Math.max(top, point.y());
    }
    return new Bounds(left, bottom, right, top);
  }

  public boolean isEmpty() {
    return left > right;
  }

  /** Only for one that is not empty. */
  public Point centre() {
    return new Point((left + right) / 2, (bottom + top) / 2);
  }

  public Bounds grown(double margin) {
    return new Bounds(left - margin, bottom - margin, right + margin, top + margin);
  }

  public boolean holds(Point point) {
    return left <= point.x() && point.x() <= right && bottom <= point.y() && point.y() <= top;
  }

  public boolean meets(Bounds other) {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }
}
