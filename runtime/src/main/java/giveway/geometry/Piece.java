package giveway.geometry;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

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

  /** The heading of {@link #end}, without trigonometry. */
  double endHeading() {
    double half = curvature * (to() - from) / 2;
    return start.heading() + half + half;
  }

  // A record's own equals and hashCode are slow until they are compiled, and layouts hash many
  // pieces.

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Piece that
            && Double.compare(from, that.from) == 0
            && Double.compare(length, that.length) == 0
            && Double.compare(start.x(), that.start.x()) == 0
            && Double.compare(start.y(), that.start.y()) == 0
            && Double.compare(start.heading(), that.start.heading()) == 0
            && Double.compare(curvature, that.curvature) == 0);
  }

  @Override
  public int hashCode() {
    int hash = 31 * Double.hashCode(from) + Double.hashCode(length);
    hash = 31 * (31 * hash + Double.hashCode(start.x())) + Double.hashCode(start.y());
    return 31 * (31 * hash + Double.hashCode(start.heading())) + Double.hashCode(curvature);
  }
}
