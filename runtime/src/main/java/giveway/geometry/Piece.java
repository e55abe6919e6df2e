package giveway.geometry;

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

  Pose end() {
    return poseAt(to());
  }
}
