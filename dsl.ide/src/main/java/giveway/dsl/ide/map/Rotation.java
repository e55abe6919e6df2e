package giveway.dsl.ide.map;

import giveway.geometry.Point;

/** Takes the coordinates of a path to those of a rotated copy: a turn, and then a shift. */
record Rotation(double angle, Point shift) {
  static final Rotation NONE = new Rotation(0, new Point(0, 0));

  /** This rotation, followed by one about a centre. */
  Rotation then(double more, Point centre) {
    Point arm = turned(shift.x() - centre.x(), shift.y() - centre.y(), more);
    return new Rotation(angle + more, new Point(centre.x() + arm.x(), centre.y() + arm.y()));
  }

  Point apply(Point written) {
    Point turned = turned(written.x(), written.y(), angle);
    return new Point(turned.x() + shift.x(), turned.y() + shift.y());
  }

  Point undo(Point shown) {
    return turned(shown.x() - shift.x(), shown.y() - shift.y(), -angle);
  }

  private static Point turned(double x, double y, double by) {
    return new Point(x * Math.cos(by) - y * Math.sin(by), x * Math.sin(by) + y * Math.cos(by));
  }
}
