package giveway.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The line that a path draws: lines and arcs end to end, running straight on past both ends. */
final class Centreline {
  private static final double ON_THE_CORNER = 5e-8;

  private final List<Piece> pieces;
  private final double[] starts;
  private final Piece before;
  private final Piece after;
  private final int hash;

  Centreline(List<Piece> pieces) {
    this.pieces = List.copyOf(pieces);
    starts = pieces.stream().mapToDouble(Piece::from).toArray();
    Piece first = pieces.get(0);
    Piece last = pieces.get(pieces.size() - 1);
    before = first.curvature() == 0 ? first : new Piece(0, 0, first.start(), 0);
    after = last.curvature() == 0 ? last : new Piece(last.to(), 0, last.end(), 0);
    hash = this.pieces.hashCode();
  }

  List<Piece> pieces() {
    return pieces;
  }

  double length() {
    return after.to();
  }

  /** The piece at a position. At a corner it is the one that leaves. */
  Piece pieceAt(double position) {
    if (position < 0) {
      return before;
    }
    if (position >= length()) {
      return after;
    }
    int found = Arrays.binarySearch(starts, position + 0.0);
    return pieces.get(found >= 0 ? found : -found - 2);
  }

  /** A position that is on a corner but for rounding has turned it. */
  Pose poseAt(double position) {
    return pieceAt(position + ON_THE_CORNER).poseAt(position);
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

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Centreline that && hash == that.hash && pieces.equals(that.pieces);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
