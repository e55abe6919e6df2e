package giveway.geometry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Cuts the pieces of paths wherever another piece begins or ends on them. Paths that run along one
 * line in one direction, on one level, then have the same segments there, and each segment gets a
 * number.
 */
final class Segments {
  /** Lines whose headings differ by more than this, in radians, cross. */
  private static final double ALIGNED = 0.02;

  private record Cell(long column, long row) {}

  /** A segment by its ends and its middle, which tells a line from an arc. */
  private record Key(int start, int middle, int end, int level) {}

  /** A piece that begins at position zero, and its level. */
  private record Laid(Piece piece, int level) {
    static Laid of(Piece piece, Path path) {
      return new Laid(
          new Piece(0, piece.length(), piece.start(), piece.curvature()),
          path.levelAt(piece.from() + piece.length() / 2));
    }
  }

  private final double tolerance;
  private final STRtree ends = new STRtree();
  private final Map<Cell, Integer> nodes = new HashMap<>();
  private final Map<Cell, Integer> middles = new HashMap<>();
  private final Map<Key, Integer> numbers = new HashMap<>();

  /** The segments of each piece. */
  private final Map<Laid, List<Roads.Use>> byPiece = new LinkedHashMap<>();

  Segments(Collection<Path> paths, double tolerance) {
    this.tolerance = tolerance;
    paths.forEach(
        path ->
            path.line().pieces().forEach(piece -> byPiece.put(Laid.of(piece, path), List.of())));
    for (Laid laid : byPiece.keySet()) {
      for (Pose end : List.of(laid.piece.start(), laid.piece.end())) {
        ends.insert(new Envelope(end.x(), end.x(), end.y(), end.y()), end);
      }
    }
    byPiece.replaceAll((laid, none) -> cut(laid.piece, laid.level));
  }

  /** The segments of a path, in order. Those that are shorter than the tolerance are left out. */
  List<Roads.Use> of(Path path) {
    List<Roads.Use> all = new ArrayList<>();
    for (Piece piece : path.line().pieces()) {
      for (Roads.Use each : requireNonNull(byPiece.get(Laid.of(piece, path)))) {
        all.add(new Roads.Use(each.road(), piece.from() + each.from(), piece.from() + each.to()));
      }
    }
    return all;
  }

  private List<Roads.Use> cut(Piece piece, int level) {
    TreeSet<Double> cuts = new TreeSet<>(List.of(piece.length()));
    ends.query(around(piece), end -> addPassages(piece, (Pose) end, cuts));
    List<Roads.Use> segments = new ArrayList<>();
    double from = 0;
    int start = number(nodes, piece.start());
    for (double to : cuts) {
      int end = number(nodes, piece.poseAt(to));
      if (end != start || to - from > 8 * tolerance) {
        Key key = new Key(start, number(middles, piece.poseAt((from + to) / 2)), end, level);
        segments.add(
            new Roads.Use(numbers.computeIfAbsent(key, unused -> numbers.size()), from, to));
        from = to;
        start = end;
      }
    }
    return segments;
  }

  private Envelope around(Piece piece) {
    Pose end = piece.end();
    Envelope box = new Envelope(piece.start().x(), end.x(), piece.start().y(), end.y());
    double curvature = Math.abs(piece.curvature());
    double bulge = Math.min(curvature * piece.length() * piece.length() / 8, 2 / curvature);
    box.expandBy(bulge + tolerance);
    return box;
  }

  /** Adds the positions within the piece at which it passes a pose; an arc may go round again. */
  private void addPassages(Piece piece, Pose pose, Set<Double> positions) {
    Pose start = piece.start();
    double cos = Math.cos(start.heading());
    double sin = Math.sin(start.heading());
    double ahead = (pose.x() - start.x()) * cos + (pose.y() - start.y()) * sin;
    double left = (pose.y() - start.y()) * cos - (pose.x() - start.x()) * sin;
    double curvature = piece.curvature();
    double lap = 2 * Math.PI / Math.abs(curvature);
    double first =
        curvature == 0 ? ahead : Math.atan2(ahead * curvature, 1 - left * curvature) / curvature;
    Pose there = piece.poseAt(first);
    if (Math.hypot(there.x() - pose.x(), there.y() - pose.y()) <= tolerance
        && Math.abs(Pose.wrap(there.heading() - pose.heading())) <= ALIGNED) {
      for (double position = first; position < piece.length() - tolerance; position += lap) {
        if (position > tolerance) {
          positions.add(position);
        }
      }
    }
  }

  /** The number of an earlier point that lies near this one, or else a new number. */
  private int number(Map<Cell, Integer> known, Pose point) {
    long column = Math.round(point.x() / tolerance);
    long row = Math.round(point.y() / tolerance);
    for (int i = 0; i < 9; i++) {
      // The point's own cell comes first.
      Integer near = known.get(new Cell(column + (i + 1) % 3 - 1, row + (i / 3 + 1) % 3 - 1));
      if (near != null) {
        return near;
      }
    }
    known.put(new Cell(column, row), known.size());
    return known.size() - 1;
  }
}
