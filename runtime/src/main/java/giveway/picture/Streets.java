package giveway.picture;

import giveway.geometry.Pose;
import giveway.geometry.Track;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * Draws a district as lines: each link once, however many paths run along it, and the parts on
 * which robots conflict. That costs far less than the ground that each body covers.
 */
final class Streets {
  /** It shows a street that is too narrow for the scale. */
  private static final Stroke MIDDLE = new Stroke(Ink.STREET, 0.8);

  private final Plot plot;
  private final Map<Integer, List<Geometry>> lines;
  private final Map<Integer, Pen> conflicts = new HashMap<>();

  /** In metres, the length of the pieces by which conflicts are marked. */
  private final double piece;

  /** In pixels. */
  private final double width;

  Streets(Plot plot, Ground ground, boolean withConflicts) {
    this.plot = plot;
    lines = ground.lines();
    piece = ground.narrowest;
    width = 1.2 * ground.widest * plot.scale();
    if (withConflicts) {
      traceConflicts(ground.districtConflicts);
    }
  }

  private void traceConflicts(List<Ground.Overlay> meetings) {
    Map<Track, BitSet> marked = new LinkedHashMap<>();
    for (Ground.Overlay each : meetings) {
      mark(marked.computeIfAbsent(each.a(), unused -> new BitSet()), each.aFrom(), each.aTo());
      mark(marked.computeIfAbsent(each.b(), unused -> new BitSet()), each.bFrom(), each.bTo());
    }
    // The tracks of different bodies on one lane would draw it many times over.
    Set<List<Long>> drawn = new HashSet<>();
    marked.forEach((track, pieces) -> pieces.stream().forEach(i -> trace(track, i * piece, drawn)));
  }

  private void mark(BitSet pieces, double from, double to) {
    pieces.set((int) (from / piece), (int) Math.ceil(Math.max(from, to) / piece));
  }

  private void trace(Track track, double position, Set<List<Long>> drawn) {
    Pose from = track.poseAt(position);
    int level =
        track.levels().between(position, position + piece).stream()
            .mapToInt(part -> part.level())
            .max()
            .orElse(0);
    if (drawn.add(
        List.of(
            Math.round(2 * from.x() / piece), Math.round(2 * from.y() / piece), (long) level))) {
      Pose to = track.poseAt(position + piece);
      conflicts
          .computeIfAbsent(level, unused -> new Pen())
          .lift()
          .to(plot.x(from.x()), plot.y(from.y()))
          .to(plot.x(to.x()), plot.y(to.y()));
    }
  }

  /** Draws what is on one level. */
  void draw(int level) {
    Pen streets = new Pen();
    for (Geometry line : lines.getOrDefault(level, List.of())) {
      streets.lift();
      for (Coordinate at : line.getCoordinates()) {
        streets.to(plot.x(at.x), plot.y(at.y));
      }
    }
    plot.area.open("g", "class", "to-scale");
    new Stroke(Ink.ROAD, width).draw(plot.area, streets);
    plot.area.close().open("g", "class", "streets");
    MIDDLE.draw(plot.area, streets);
    plot.area.close();
    Pen marks = conflicts.get(level);
    if (marks != null) {
      plot.area.open("g", "class", "conflicts", "stroke-linecap", "round");
      new Stroke(Ink.CONFLICT, Math.max(5, width)).draw(plot.area, marks);
      plot.area.close();
    }
  }

  /** Adds what it draws to the legend. */
  void key() {
    plot.sheet.keyLine("lane", MIDDLE);
    if (!conflicts.isEmpty()) {
      plot.sheet.keyLine("where paths conflict", new Stroke(Ink.CONFLICT, 5));
    }
  }
}
