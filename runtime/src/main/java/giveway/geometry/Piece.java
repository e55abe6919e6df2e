package giveway.geometry;

import java.util.Optional;

/** A line or a circular arc of a path, from position {@code from}. Left turns curve positively. */
record Piece(double from, double length, Pose start, double curvature) {
  double to() {
    return from + length;
  }

  /** The pose at a position along the path; the piece continues beyond its ends. */
  Pose poseAt(double position) {
    double distance = position - from;
    double half = curvature * distance / 2;
    double chord = half == 0 ? distance : distance * Math.sin(half) / half;
    double direction = start.heading() + half;
    return new Pose(
        start.x() + chord * Math.cos(direction),
        start.y() + chord * Math.sin(direction),
        direction + half);
  }

  /**
   * The orbit of a body that keeps to this piece and has this pose at its start; none on a line.
   */
  Optional<Orbit> orbit(Pose body) {
    if (curvature == 0) {
      return Optional.empty();
    }
    double centreX = start.x() - Math.sin(start.heading()) / curvature;
    double centreY = start.y() + Math.cos(start.heading()) / curvature;
    return Optional.of(new Orbit(centreX, centreY, curvature, from, body));
  }

  Pose end() {
    return poseAt(to());
  }
}
