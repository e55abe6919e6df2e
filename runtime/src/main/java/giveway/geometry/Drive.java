package giveway.geometry;

import giveway.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A body that runs along a line, nose or tail first. The line's positions are its progress. */
final class Drive implements Movement {
  /** Axles closer than this share of the wheelbase give no usable heading. */
  private static final double CLOSEST_AXLES = 0.01;

  /**
   * Axles with no more turn than this between them, in radians, are a seventh of the wheelbase
   * apart at least.
   */
  private static final double GENTLE_TURN = 2.8;

  /** The line turns back so sharply that the body has no heading. */
  static final class AxlesMeet extends IllegalArgumentException {
    private static final long serialVersionUID = 1;
    final double at;
    final double wheelbase;

    AxlesMeet(double at, double wheelbase) {
      super(
          "The path turns back so sharply at %s that axles %s m apart would meet. Widen the turn, or make it a stop with 'turning' or 'backward'."
              .formatted(Text.metres(at), Text.number(wheelbase)));
      this.at = at;
      this.wheelbase = wheelbase;
    }
  }

  /**
   * How a body sits on its line.
   *
   * @param wheelbase zero for a body that follows the tangent
   * @param round whether it is a disc, which sweeps nothing as it turns
   */
  record Mount(double wheelbase, boolean round, boolean backward) {}

  final Centreline line;
  private final Mount mount;
  private final double wheelbase;
  private final boolean backward;
  private final boolean jumps;
  private final double from;
  private final double to;

  /** Without a wheelbase the line must begin and end where the drive does. */
  Drive(Centreline line, Mount mount, double from, double to) {
    this.line = line;
    this.mount = mount;
    this.from = from;
    this.to = to;
    wheelbase = mount.wheelbase;
    backward = mount.backward;
    jumps = wheelbase == 0 && !mount.round && line.hasCorners();
  }

  @Override
  public double from() {
    return from;
  }

  @Override
  public double to() {
    return to;
  }

  /** The body's pose where its line has this one. */
  private Pose facing(Pose along) {
    return backward ? new Pose(along.x(), along.y(), along.heading() + Math.PI) : along;
  }

  @Override
  public Pose poseAt(double position) {
    if (wheelbase == 0) {
      return facing(line.poseAt(position));
    }
    double half = wheelbase / 2;
    return between(line.pieceAt(position - half), line.pieceAt(position + half), position);
  }

  private Pose between(Piece rearPiece, Piece frontPiece, double position) {
    if (rearPiece.curvature() == 0 && rearPiece.equals(frontPiece)) {
      return facing(rearPiece.poseAt(position));
    }
    Pose rear = rearPiece.poseAt(position - wheelbase / 2);
    Pose front = frontPiece.poseAt(position + wheelbase / 2);
    return facing(
        new Pose(
            (rear.x() + front.x()) / 2,
            (rear.y() + front.y()) / 2,
            Math.atan2(front.y() - rear.y(), front.x() - rear.x())));
  }

  @Override
  public Placement placementAt(double position) {
    Placement at = wheelbase == 0 ? line.placementAt(position) : onAxles(position);
    return backward ? new Placement(at.x(), at.y(), -at.cos(), -at.sin()) : at;
  }

  private Placement onAxles(double position) {
    Placement rear = line.placementAt(position - wheelbase / 2);
    Placement front = line.placementAt(position + wheelbase / 2);
    double dx = front.x() - rear.x();
    double dy = front.y() - rear.y();
    double perMetre = 1 / Math.sqrt(dx * dx + dy * dy);
    return new Placement(rear.x() + dx / 2, rear.y() + dy / 2, dx * perMetre, dy * perMetre);
  }

  @Override
  public double straightUntil(double position) {
    return backward ? position : line.straightUntil(position - wheelbase / 2) - wheelbase / 2;
  }

  @Override
  public boolean mayJump() {
    return jumps;
  }

  @Override
  public void addJumps(double first, double last, List<Swing> found) {
    if (jumps) {
      int end = line.indexAt(last + Tolerances.ROUNDING);
      for (int piece = line.indexAt(first + Tolerances.ROUNDING) + 1; piece <= end; piece++) {
        jumpBefore(piece).ifPresent(found::add);
      }
    }
  }

  private Optional<Swing> jumpBefore(int piece) {
    Piece next = line.pieces().get(piece);
    Pose at = next.start();
    Pose arriving = new Pose(at.x(), at.y(), line.pieces().get(piece - 1).end().heading());
    double turn = Swing.angle(arriving.heading(), at.heading());
    return Math.abs(turn) < Centreline.CORNER
        ? Optional.empty()
        : Optional.of(new Swing(next.from(), next.from(), facing(arriving), 0, 0, turn));
  }

  @Override
  public void requireDrivable() {
    if (wheelbase > 0 && line.mayTurn(GENTLE_TURN, wheelbase)) {
      addSpans(0, 0, new ArrayList<>());
    }
  }

  @Override
  public void addSpans(double before, double after, List<Span> spans) {
    if (wheelbase > 0) {
      addAxleSpans(from - before, to + after, spans);
      return;
    }
    List<Piece> pieces = line.pieces();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (i > 0 && jumps) {
        jumpBefore(i).ifPresent(jump -> jump.addSpans(0, 0, spans));
      }
      double end = i == pieces.size() - 1 ? piece.to() + after : piece.to();
      addAlong(piece, i == 0 ? from - before : piece.from(), end, spans);
    }
  }

  private void addAlong(Piece piece, double from, double to, List<Span> spans) {
    double length = to - from;
    double turn = Math.abs(piece.curvature()) * length;
    if (turn > Span.MOST_TURN) {
      addAlong(piece, from, from + length / 2, spans);
      addAlong(piece, from + length / 2, to, spans);
    } else {
      spans.add(
          new Span(
              from,
              to,
              fraction -> facing(piece.poseAt(from + fraction * length)),
              turn * length,
              0,
              piece.orbit(facing(piece.start()))));
    }
  }

  private void addAxleSpans(double start, double end, List<Span> spans) {
    double half = wheelbase / 2;
    // The motion is smooth while each axle stays on one piece.
    List<Piece> pieces = line.pieces();
    double[] cuts = new double[2 * pieces.size() + 4];
    for (int i = 0; i <= pieces.size(); i++) {
      double joint = i == 0 ? pieces.get(0).from() : pieces.get(i - 1).to();
      cuts[2 * i] = Math.max(start, Math.min(end, joint - half));
      cuts[2 * i + 1] = Math.max(start, Math.min(end, joint + half));
    }
    cuts[cuts.length - 2] = start;
    cuts[cuts.length - 1] = end;
    Arrays.sort(cuts);
    for (int i = 1; i < cuts.length; i++) {
      if (cuts[i] > cuts[i - 1]) {
        double middle = (cuts[i - 1] + cuts[i]) / 2;
        addOnAxles(
            line.pieceAt(middle - half), line.pieceAt(middle + half), cuts[i - 1], cuts[i], spans);
      }
    }
  }

  /**
   * With d the vector from the rear axle to the front one, the heading is the argument of d: its
   * rate is at most |d'| / |d|, and its second derivative at most |d''| / |d| + (|d'| / |d|)².
   */
  private void addOnAxles(Piece rear, Piece front, double from, double to, List<Span> spans) {
    double length = to - from;
    double middle = from + length / 2;
    Pose rearAxle = rear.poseAt(middle - wheelbase / 2);
    Pose frontAxle = front.poseAt(middle + wheelbase / 2);
    double dx = frontAxle.x() - rearAxle.x();
    double dy = frontAxle.y() - rearAxle.y();
    double chord = Math.sqrt(dx * dx + dy * dy);
    if (chord < CLOSEST_AXLES * wheelbase) {
      throw new AxlesMeet(middle, wheelbase);
    }
    double rearCurvature = Math.abs(rear.curvature());
    double frontCurvature = Math.abs(front.curvature());
    double curvatureGap = Math.abs(front.curvature() - rear.curvature());
    double rate =
        Math.abs(2 * Math.sin((frontAxle.heading() - rearAxle.heading()) / 2))
            + curvatureGap * length / 2;
    double shortest = chord - rate * length / 2;
    if (rate * length > Span.MOST_TURN * shortest) {
      addOnAxles(rear, front, from, middle, spans);
      addOnAxles(rear, front, middle, to, spans);
      return;
    }
    double second = curvatureGap + Math.min(rearCurvature, frontCurvature) * rate;
    double swerve = rear.equals(front) ? 0 : second / shortest + Math.pow(rate / shortest, 2);
    spans.add(
        new Span(
            from,
            to,
            fraction -> between(rear, front, from + fraction * length),
            (rearCurvature + frontCurvature) / 2 * length * length,
            swerve * length * length,
            rear.equals(front) ? rear.orbit(between(rear, rear, rear.from())) : Optional.empty()));
  }

  /** Its axles keep to the line beyond the part's ends. */
  @Override
  public Drive part(double first, double last, double zero) {
    Centreline kept = line.between(first - wheelbase / 2, last + wheelbase / 2, zero);
    return new Drive(kept, mount, first - zero, last - zero);
  }

  @Override
  public Drive seenFrom(Pose origin) {
    return new Drive(
        line.seenFrom(origin), mount, Centreline.roundLength(from), Centreline.roundLength(to));
  }

  @Override
  public boolean equalsButForRounding(Movement other) {
    return other instanceof Drive that
        && hasAllButTheLineOf(that)
        && line.equalsButForRounding(that.line);
  }

  private boolean hasAllButTheLineOf(Drive other) {
    return wheelbase == other.wheelbase
        && backward == other.backward
        && jumps == other.jumps
        && from == other.from
        && to == other.to;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Drive that && hasAllButTheLineOf(that) && line.equals(that.line);
  }

  @Override
  public int hashCode() {
    return 31 * line.hashCode() + Double.hashCode(wheelbase);
  }
}
