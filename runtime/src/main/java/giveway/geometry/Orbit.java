package giveway.geometry;

import giveway.Internal;

/**
 * The motion of a body that turns rigidly about a fixed centre, as it does on a circular arc.
 *
 * @param curvature the angle that the body turns in a metre of its path; positive to the left
 * @param position a position on the path, from which angles are counted
 * @param pose the body's pose at that position
 */
@Internal
public record Orbit(double centreX, double centreY, double curvature, double position, Pose pose) {
  /** How far to the left the body has turned at a position, whole circles included. */
  public double angleAt(double other) {
    return curvature * (other - position);
  }

  /** The body's pose once it has turned by an angle, with the centre as the origin. */
  public Pose aboutTheCentre(double angle) {
    double x = pose.x() - centreX;
    double y = pose.y() - centreY;
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    return new Pose(cos * x - sin * y, sin * x + cos * y, pose.heading() + angle);
  }
}
