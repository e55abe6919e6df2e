package giveway.geometry;

import giveway.Internal;

/** A place in metres and a heading in radians, counter-clockwise from +x. */
public record Pose(double x, double y, double heading) {
  @Internal
  public Point point() {
    return new Point(x, y);
  }

  /** The same angle, from -pi to pi. */
  @Internal
  public static double wrap(double angle) {
    return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
  }
}
