package giveway.geometry;

import giveway.Internal;
import giveway.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A footprint on a path: all the geometry that an obstacle region depends on. Tracks are equal when
 * their geometry is, whatever the names and speeds.
 */
@Internal
public final class Track {
  /** The most that a body turns in one span, in radians. */
  private static final double SPAN_TURN = 1;

  /** Axles closer than this share of the wheelbase give no usable heading. */
  private static final double CLOSEST_AXLES = 0.01;

  /**
   * Axles with no more turn than this between them, in radians, are a seventh of the wheelbase
   * apart at least.
   */
  private static final double GENTLE_TURN = 2.8;

  private final Centreline line;
  private final Footprint footprint;
  private final double wheelbase;
  private final double length;
  private final Levels levels;
  private final boolean turnsOnTheSpot;
  private final int hash;

  /** A wheelbase of zero makes the body follow the tangent. */
  public Track(Path path, Footprint footprint, double wheelbase) {
    this(
        path.line(),
        footprint,
        wheelbase,
        path.length(),
        Levels.of(path, footprint.reach(), wheelbase));
  }

  private Track(
      Centreline line, Footprint footprint, double wheelbase, double length, Levels levels) {
    this.levels = levels;
    this.line = line;
    this.length = length;
    this.footprint = footprint;
    this.wheelbase = wheelbase;
    turnsOnTheSpot = wheelbase == 0 && !footprint.isDisc() && line.hasCorners();
    hash = Objects.hash(line, footprint, wheelbase, levels);
  }

  public Footprint footprint() {
    return footprint;
  }

  /** The levels that the body is on. */
  public Levels levels() {
    return levels;
  }

  /** The length of its path. */
  public double length() {
    return length;
  }

  /**
   * The motion between two positions, as a track that begins at the first. Its axles keep to the
   * path beyond its ends. A turn on the spot at either end is left out.
   */
  public Track part(double from, double to) {
    Centreline kept = line.between(from - wheelbase / 2, to + wheelbase / 2, from);
    return new Track(kept, footprint, wheelbase, to - from, levels.part(from, to));
  }

  /** The track as seen from a pose. Tracks that look alike from their poses come out equal. */
  public Track seenFrom(Pose origin) {
    return new Track(
        line.seenFrom(origin),
        footprint,
        wheelbase,
        Centreline.roundLength(length),
        levels.rounded());
  }

  /** Where the body's centre is at a position, and where it points. */
  public Pose poseAt(double position) {
    if (wheelbase == 0) {
      return line.poseAt(position);
    }
    double half = wheelbase / 2;
    return between(line.pieceAt(position - half), line.pieceAt(position + half), position);
  }

  /** The same as {@link #poseAt}, in the form that the monitor needs at every step. */
  public Placement placementAt(double position) {
    if (wheelbase == 0) {
      return line.placementAt(position);
    }
    Placement rear = line.placementAt(position - wheelbase / 2);
    Placement front = line.placementAt(position + wheelbase / 2);
    double dx = front.x() - rear.x();
    double dy = front.y() - rear.y();
    double perMetre = 1 / Math.sqrt(dx * dx + dy * dy);
    return new Placement(rear.x() + dx / 2, rear.y() + dy / 2, dx * perMetre, dy * perMetre);
  }

  /** A turn on the spot: where it is, the pose on arriving, and the angle to the left. */
  public record Corner(double position, Pose arriving, double turn) {
    /** The body when so much of the turn is done, from 0 to 1. */
    public Pose poseAt(double share) {
      return new Pose(arriving.x(), arriving.y(), arriving.heading() + turn * share);
    }
  }

  /** The turns on the spot that the body makes on its way from one position to another. */
  public List<Corner> cornersBetween(double from, double to) {
    if (!turnsOnTheSpot) {
      return List.of();
    }
    List<Corner> corners = new ArrayList<>();
    int last = line.indexAt(to + Tolerances.ROUNDING);
    for (int piece = line.indexAt(from + Tolerances.ROUNDING) + 1; piece <= last; piece++) {
      cornerBefore(piece).ifPresent(corners::add);
    }
    return corners;
  }

  /** The body turns the shorter way; to the left where the path doubles back. */
  private Optional<Corner> cornerBefore(int piece) {
    Piece next = line.pieces().get(piece);
    Pose at = next.start();
    double arriving = line.pieces().get(piece - 1).end().heading();
    double shorter = Pose.wrap(at.heading() - arriving);
    double turn = shorter < Centreline.CORNER - Math.PI ? shorter + 2 * Math.PI : shorter;
    return Math.abs(turn) < Centreline.CORNER
        ? Optional.empty()
        : Optional.of(new Corner(next.from(), new Pose(at.x(), at.y(), arriving), turn));
  }

  /** Up to which position the body, from this one, only slides along its heading. */
  public double straightUntil(double position) {
    return line.straightUntil(position - wheelbase / 2) - wheelbase / 2;
  }

  private Pose between(Piece rearPiece, Piece frontPiece, double position) {
    if (rearPiece.curvature() == 0 && rearPiece.equals(frontPiece)) {
      return rearPiece.poseAt(position);
    }
    Pose rear = rearPiece.poseAt(position - wheelbase / 2);
    Pose front = frontPiece.poseAt(position + wheelbase / 2);
    return new Pose(
        (rear.x() + front.x()) / 2,
        (rear.y() + front.y()) / 2,
        Math.atan2(front.y() - rear.y(), front.x() - rear.x()));
  }

  /**
   * The whole motion in order, from {@code overhang} before the path's start to as far past its
   * end.
   *
   * @throws IllegalArgumentException if the path turns back so sharply that the axles meet
   */
  public List<Span> spans(double overhang) {
    return wheelbase == 0 ? tangentSpans(overhang) : axleSpans(overhang);
  }

  /**
   * Fails as {@link #spans} would, and costs little where the path is gentle.
   *
   * @throws IllegalArgumentException if the path turns back so sharply that the axles meet
   */
  public void requireDrivable() {
    if (wheelbase > 0 && line.mayTurn(GENTLE_TURN, wheelbase)) {
      axleSpans(0);
    }
  }

  private List<Span> tangentSpans(double overhang) {
    List<Span> spans = new ArrayList<>();
    List<Piece> pieces = line.pieces();
    for (int i = 0; i < pieces.size(); i++) {
      Piece piece = pieces.get(i);
      if (i > 0 && turnsOnTheSpot) {
        cornerBefore(i).ifPresent(corner -> addCorner(corner, spans));
      }
      double from = i == 0 ? -overhang : piece.from();
      double to = i == pieces.size() - 1 ? piece.to() + overhang : piece.to();
      addAlong(piece, from, to, spans);
    }
    return spans;
  }

  private static void addCorner(Corner corner, List<Span> spans) {
    int count = (int) Math.ceil(Math.abs(corner.turn) / SPAN_TURN);
    for (int i = 0; i < count; i++) {
      int done = i;
      spans.add(
          new Span(
              corner.position,
              corner.position,
              fraction -> corner.poseAt((done + fraction) / count),
              0,
              0));
    }
  }

  private static void addAlong(Piece piece, double from, double to, List<Span> spans) {
    double length = to - from;
    double turn = Math.abs(piece.curvature()) * length;
    if (turn > SPAN_TURN) {
      addAlong(piece, from, from + length / 2, spans);
      addAlong(piece, from + length / 2, to, spans);
    } else {
      spans.add(
          new Span(
              from,
              to,
              fraction -> piece.poseAt(from + fraction * length),
              turn * length,
              0,
              piece.orbit(piece.start())));
    }
  }

  private List<Span> axleSpans(double overhang) {
    double half = wheelbase / 2;
    double end = length + overhang;
    // The motion is smooth while each axle stays on one piece.
    List<Piece> pieces = line.pieces();
    double[] cuts = new double[2 * pieces.size() + 4];
    for (int i = 0; i <= pieces.size(); i++) {
      double joint = i == 0 ? pieces.get(0).from() : pieces.get(i - 1).to();
      cuts[2 * i] = Math.max(-overhang, Math.min(end, joint - half));
      cuts[2 * i + 1] = Math.max(-overhang, Math.min(end, joint + half));
    }
    cuts[cuts.length - 2] = -overhang;
    cuts[cuts.length - 1] = end;
    Arrays.sort(cuts);
    List<Span> spans = new ArrayList<>();
    for (int i = 1; i < cuts.length; i++) {
      if (cuts[i] > cuts[i - 1]) {
        double middle = (cuts[i - 1] + cuts[i]) / 2;
        addOnAxles(
            line.pieceAt(middle - half), line.pieceAt(middle + half), cuts[i - 1], cuts[i], spans);
      }
    }
    return spans;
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
      throw new IllegalArgumentException(
          "The path turns back so sharply at %s that axles %s m apart would meet. Widen the turn."
              .formatted(Text.metres(middle), Text.number(wheelbase)));
    }
    double rearCurvature = Math.abs(rear.curvature());
    double frontCurvature = Math.abs(front.curvature());
    double curvatureGap = Math.abs(front.curvature() - rear.curvature());
    double rate =
        Math.abs(2 * Math.sin((frontAxle.heading() - rearAxle.heading()) / 2))
            + curvatureGap * length / 2;
    double shortest = chord - rate * length / 2;
    if (rate * length > SPAN_TURN * shortest) {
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

  Centreline line() {
    return line;
  }

  /** For two results of {@link #seenFrom}, whose poses may have been rounded different ways. */
  boolean equalsButForRounding(Track other) {
    return hasAllButTheLineOf(other) && line.equalsButForRounding(other.line);
  }

  /** A hash code that is the same for tracks that are equal but for rounding. */
  int hashWithoutPoses() {
    return Objects.hash(length, footprint, wheelbase, levels, line.pieces().size());
  }

  private boolean hasAllButTheLineOf(Track other) {
    return Double.compare(wheelbase, other.wheelbase) == 0
        && Double.compare(length, other.length) == 0
        && footprint.equals(other.footprint)
        && levels.equals(other.levels);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Track that
            && hash == that.hash
            && hasAllButTheLineOf(that)
            && line.equals(that.line));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
