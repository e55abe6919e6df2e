package giveway.geometry;

import giveway.Internal;
import giveway.Require;
import java.util.ArrayList;
import java.util.List;

/** A named line that robots follow, forward only. A position is the arc length from its start. */
public final class Path {
  /** The highest speed allowed while a robot's position is between two others. */
  public record SpeedLimit(double from, double to, double speed) {}

  private final String name;
  private final List<PathStep> steps;
  private final Centreline line;
  private final List<SpeedLimit> limits;

  Path(String name, List<PathStep> steps, Centreline line, List<SpeedLimit> limits) {
    this.name = name;
    this.steps = List.copyOf(steps);
    this.line = line;
    this.limits = List.copyOf(limits);
  }

  /** Starts to build a path. */
  public static PathBuilder named(String name) {
    return new PathBuilder(name);
  }

  /** The parts end to end. Their pieces keep every bit of their pose, length and curvature. */
  @Internal
  public static Path joined(String name, PathStep.Joined step) {
    List<Piece> pieces = new ArrayList<>();
    List<SpeedLimit> limits = new ArrayList<>();
    double end = 0;
    for (Path part : step.parts()) {
      double start = end;
      for (Piece piece : part.line.pieces()) {
        pieces.add(new Piece(end, piece.length(), piece.start(), piece.curvature()));
        end += piece.length();
      }
      PathBuilder.checkLength(end);
      for (SpeedLimit limit : part.limits) {
        double to = part.endsBy(limit.to) ? end : start + limit.to;
        append(new SpeedLimit(start + limit.from, to, limit.speed), limits);
      }
    }
    return new Path(name, List.of(step), new Centreline(pieces), limits);
  }

  /** A limit that carries the last one on, at the same speed, becomes part of it. */
  private static void append(SpeedLimit next, List<SpeedLimit> limits) {
    int last = limits.size() - 1;
    if (last >= 0 && limits.get(last).to >= next.from && limits.get(last).speed == next.speed) {
      limits.set(last, new SpeedLimit(limits.get(last).from, next.to, next.speed));
    } else {
      limits.add(next);
    }
  }

  /** A copy under a new name, turned counter-clockwise about the origin by an angle in radians. */
  public Path rotated(String copyName, double angle) {
    return rotated(copyName, angle, new Point(0, 0));
  }

  /** A copy under a new name, turned counter-clockwise about a point by an angle in radians. */
  public Path rotated(String copyName, double angle, Point about) {
    Require.finite(angle, "The angle");
    PathStep step = new PathStep.Rotated(this, angle, about);
    return new Path(copyName, List.of(step), line.rotated(angle, about), limits);
  }

  /** The name that it was built with. */
  public String name() {
    return name;
  }

  /** The length in metres. */
  public double length() {
    return line.length();
  }

  /** Whether a position is at the end, give or take rounding, or beyond it. */
  @Internal
  public boolean endsBy(double position) {
    return position >= length() - Tolerances.ROUNDING;
  }

  /** The point and the tangent at a position. Past its ends the path runs straight on. */
  public Pose poseAt(double position) {
    return line.poseAt(position);
  }

  /** The speed limits, in order along the path. */
  public List<SpeedLimit> limits() {
    return limits;
  }

  @Internal
  public List<PathStep> steps() {
    return steps;
  }

  Centreline line() {
    return line;
  }

  @Override
  public String toString() {
    return name;
  }
}
