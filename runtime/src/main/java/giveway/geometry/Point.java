package giveway.geometry;

import giveway.Internal;
import giveway.Require;

/** A point of the plane, in metres. */
public record Point(double x, double y) {
  /** Checks that the coordinates are finite. */
  public Point {
    Require.finite(x, "A coordinate");
    Require.finite(y, "A coordinate");
  }

  @Internal
  public double distanceTo(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
