package giveway.geometry;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The line that a path draws: lines and arcs end to end, running straight on past both ends. */
final class Centreline {
  /** A smaller change of heading between two pieces is rounding, not a corner. */
  static final double CORNER = 1e-9;

  /** Lines that differ by less than this angle are one: over the longest path they part by 1 nm. */
  private static final double ALIGNED = 1e-14;

  // What congruent lines are rounded to, in metres and in radians.
  private static final double LENGTH_STEP = 0x1p-33;
  private static final double ANGLE_STEP = 0x1p-43;

  private final List<Piece> pieces;
  private final double[] starts;
  private final Piece before;
  private final Piece after;
  private final Placement[] origins;
  private final boolean[] curved;

  /** By piece: where the line that it is part of ends, over any joints that do not bend it. */
  private final double[] lineEnds;

  private final boolean hasCorners;
  private final double length;
  private final int hash;

  Centreline(List<Piece> pieces) {
    this.pieces = List.copyOf(pieces);
    Piece first = pieces.get(0);
    Piece last = pieces.get(pieces.size() - 1);
    before = first.curvature() == 0 ? first : new Piece(first.from(), 0, first.start(), 0);
    after = last.curvature() == 0 ? last : new Piece(last.to(), 0, last.end(), 0);
    length = after.to();
    starts = new double[pieces.size()];
    origins = new Placement[starts.length];
    curved = new boolean[starts.length];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = pieces.get(i).from();
      origins[i] = Placement.of(pieces.get(i).start());
      curved[i] = pieces.get(i).curvature() != 0;
    }
    lineEnds = new double[starts.length];
    boolean corners = false;
    for (int i = starts.length - 1; i >= 0; i--) {
      lineEnds[i] = i + 1 == starts.length ? Double.POSITIVE_INFINITY : starts[i + 1];
      if (i + 1 < starts.length) {
        double turn =
            Math.abs(Pose.wrap(pieces.get(i + 1).start().heading() - pieces.get(i).endHeading()));
        corners |= turn >= CORNER;
        lineEnds[i] = turn < ALIGNED && !curved[i + 1] ? lineEnds[i + 1] : lineEnds[i];
      }
    }
    hasCorners = corners;
    hash = this.pieces.hashCode();
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** Whether its turns, left and right together, exceed an angle within some length. */
  boolean mayTurn(double angle, double within) {
    double[] turned = new double[starts.length + 1];
    int first = 0;
    for (int i = 0; i < starts.length; i++) {
      Piece piece = pieces.get(i);
      double corner =
          i == 0 ? 0 : Pose.wrap(piece.start().heading() - pieces.get(i - 1).endHeading());
      turned[i + 1] =
          turned[i]
              + Math.abs(corner)
              + Math.abs(piece.curvature()) * Math.min(within, piece.length());
      while (pieces.get(first).to() < starts[i] - within) {
        first++;
      }
      if (turned[i + 1] - turned[first] > angle) {
        return true;
      }
    }
    return false;
  }

  /** Whether its heading jumps anywhere. */
  boolean hasCorners() {
    return hasCorners;
  }

  double length() {
    return length;
  }

  /** The piece at a position. At a corner it is the one that leaves. */
  Piece pieceAt(double position) {
    if (position < starts[0]) {
      return before;
    }
    if (position >= length()) {
      return after;
    }
    return pieces.get(indexAt(position));
  }

  /** The number of the piece at a position, or of the nearest. */
  int indexAt(double position) {
    int low = 0;
    int high = starts.length - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (starts[middle] <= position) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** The same as {@link #poseAt}, without trigonometry on a line. */
  Placement placementAt(double position) {
    int index = indexAt(position + Tolerances.ROUNDING);
    Placement origin = origins[index];
    double distance = position - starts[index];
    if (curved[index]) {
      origin = Placement.of(poseAt(position));
      distance = 0;
    }
    return new Placement(
        origin.x() + distance * origin.cos(),
        origin.y() + distance * origin.sin(),
        origin.cos(),
        origin.sin());
  }

  /**
   * Where the line that a position lies on ends; no further than the position if it is on an arc.
   */
  double straightUntil(double position) {
    int index = indexAt(position);
    if (curved[index]) {
      return position;
    }
    return lineEnds[index] - 2 * Tolerances.ROUNDING;
  }

  /** A position that is on a corner but for rounding has turned it. */
  Pose poseAt(double position) {
    return pieceAt(position + Tolerances.ROUNDING).poseAt(position);
  }

  /** The angle between the leftmost and the rightmost heading between two positions. */
  double headingSpread(double from, double to) {
    double heading = 0;
    double least = 0;
    double most = 0;
    for (int first = indexAt(from), last = indexAt(to), i = first; i <= last; i++) {
      Piece piece = pieces.get(i);
      if (i > first) {
        heading += Pose.wrap(piece.start().heading() - pieces.get(i - 1).endHeading());
      }
      double leaving =
          heading + piece.curvature() * (Math.min(to, piece.to()) - Math.max(from, piece.from()));
      least = Math.min(least, Math.min(heading, leaving));
      most = Math.max(most, Math.max(heading, leaving));
      heading = leaving;
    }
    return most - least;
  }

  Centreline rotated(double angle, Point about) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    List<Piece> turned = new ArrayList<>();
    for (Piece piece : pieces) {
      double dx = piece.start().x() - about.x();
      double dy = piece.start().y() - about.y();
      Pose start =
          new Pose(
              about.x() + cos * dx - sin * dy,
              about.y() + sin * dx + cos * dy,
              piece.start().heading() + angle);
      turned.add(new Piece(piece.from(), piece.length(), start, piece.curvature()));
    }
    return new Centreline(turned);
  }

  /** The pieces between two positions, with positions counted from {@code zero}. */
  Centreline between(double from, double to, double zero) {
    List<Piece> kept = new ArrayList<>();
    int first = indexAt(from + Tolerances.ROUNDING);
    int last = Math.max(first, indexAt(to - Tolerances.ROUNDING));
    for (int i = first; i <= last; i++) {
      Piece piece = pieces.get(i);
      double start = i == first ? Math.max(from, starts[0]) : piece.from();
      double end = i == last ? Math.min(to, length) : piece.to();
      kept.add(new Piece(start - zero, end - start, piece.poseAt(start), piece.curvature()));
    }
    return new Centreline(kept);
  }

  /** The line as seen from a pose, rounded so that congruent lines come out equal. */
  Centreline seenFrom(Pose origin) {
    double cos = Math.cos(origin.heading());
    double sin = Math.sin(origin.heading());
    List<Piece> seen = new ArrayList<>(pieces.size());
    for (Piece piece : pieces) {
      Pose start = seen(piece.start(), origin, cos, sin);
      double from = roundLength(piece.from());
      seen.add(new Piece(from, roundLength(piece.to()) - from, start, rounded(piece.curvature())));
    }
    return new Centreline(seen);
  }

  /** A pose as seen from another, whose heading has this cosine and sine, and rounded. */
  static Pose seen(Pose pose, Pose origin, double cos, double sin) {
    double dx = pose.x() - origin.x();
    double dy = pose.y() - origin.y();
    return new Pose(
        roundLength(cos * dx + sin * dy),
        roundLength(cos * dy - sin * dx),
        roundHeading(pose.heading() - origin.heading()));
  }

  /** Whether two results of {@link #seenFrom} differ by one step of its rounding at most. */
  boolean equalsButForRounding(Centreline other) {
    boolean same = starts.length == other.starts.length;
    for (int i = 0; same && i < starts.length; i++) {
      Piece own = pieces.get(i);
      Piece theirs = other.pieces.get(i);
      same =
          own.from() == theirs.from()
              && own.length() == theirs.length()
              && own.curvature() == theirs.curvature()
              && Math.abs(own.start().x() - theirs.start().x()) <= LENGTH_STEP
              && Math.abs(own.start().y() - theirs.start().y()) <= LENGTH_STEP
              && Math.abs(own.start().heading() - theirs.start().heading()) <= ANGLE_STEP;
    }
    return same;
  }

  /** To about a tenth of {@link Tolerances#TIE}. */
  static double roundLength(double length) {
    return Math.rint(length / LENGTH_STEP) * LENGTH_STEP + 0.0;
  }

  /** Rounds a direction to an angle above -pi and up to pi. */
  static double roundHeading(double angle) {
    double heading = roundAngle(Pose.wrap(angle));
    return heading == -roundAngle(Math.PI) ? -heading : heading;
  }

  /** Over the longest path, this moves a point by less than {@link Tolerances#ROUNDING}. */
  static double roundAngle(double angle) {
    return Math.rint(angle / ANGLE_STEP) * ANGLE_STEP + 0.0;
  }

  private static double rounded(double curvature) {
    double unit = Math.scalb(1.0, Math.getExponent(curvature) - 43);
    return curvature == 0 ? 0 : Math.rint(curvature / unit) * unit;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Centreline that && hash == that.hash && pieces.equals(that.pieces);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
