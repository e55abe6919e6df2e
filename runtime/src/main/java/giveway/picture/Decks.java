package giveway.picture;

import giveway.geometry.Pose;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * The surfaces of a map's levels: bridges with solid edges, tunnels with dashed ones, and the
 * ground where it covers a tunnel. A map without levels has none.
 */
final class Decks {
  /** The opacity of a robot that is under a deck. */
  static final double COVERED = 0.3;

  private static final Stroke BRIDGE = new Stroke(Ink.BLACK, 1.5);
  private static final Stroke TUNNEL = new Stroke(Ink.BLACK, 1, "4 3");

  /** The least half width of a deck, in pixels. */
  private static final double NARROWEST = 3;

  private record Deck(Geometry area, Geometry edges) {}

  private final Plot plot;
  private final NavigableMap<Integer, Deck> decks = new TreeMap<>();

  Decks(Plot plot, Ground ground) {
    this.plot = plot;
    if (ground.layout.links().stream().allMatch(link -> link.level() == 0)
        && ground.paths.stream().allMatch(path -> path.levels().isEmpty())) {
      return;
    }
    double half =
        ground.isDistrict && ground.widest > 0
            ? 0.8 * ground.widest
            : Math.max(NARROWEST / plot.scale(), 0.8 * ground.widest);
    ground.lines().forEach((level, lines) -> add(level, lines, half));
  }

  private void add(int level, List<Geometry> lines, double half) {
    if (level != 0) {
      Geometry area = strip(lines, half, BufferParameters.CAP_FLAT);
      // Round ends cover the mouths of the deck, which thus stay open.
      Geometry inside = strip(lines, 0.95 * half, BufferParameters.CAP_ROUND);
      decks.put(
          level,
          new Deck(
              area, OverlayNGRobust.overlay(area.getBoundary(), inside, OverlayNG.DIFFERENCE)));
    } else if (!decks.isEmpty()) {
      Geometry tunnels = Outlines.merged(decks.values().stream().map(Deck::area).toList());
      Geometry around = tunnels.buffer(half / 2, 2);
      Geometry roads =
          strip(
              lines.stream().filter(around::intersects).toList(), half, BufferParameters.CAP_FLAT);
      Geometry over = OverlayNGRobust.overlay(roads, around, OverlayNG.INTERSECTION);
      decks.put(0, new Deck(Outlines.merged(List.of(over)), Outlines.FACTORY.createLineString()));
    }
  }

  private static Geometry strip(List<Geometry> lines, double half, int cap) {
    LineMerger joined = new LineMerger();
    joined.add(lines);
    List<Geometry> strips = new ArrayList<>();
    for (Object line : joined.getMergedLineStrings()) {
      strips.add(((Geometry) line).buffer(half, 8, cap));
    }
    return Outlines.merged(strips);
  }

  /** The levels to draw, from the lowest. The ground is always one of them. */
  Set<Integer> levels() {
    Set<Integer> levels = new TreeSet<>(decks.keySet());
    levels.add(0);
    return levels;
  }

  /** Draws the deck of a level, if it has one, over all that is drawn so far. */
  void draw(int level) {
    Deck deck = decks.get(level);
    if (deck == null) {
      return;
    }
    plot.area.leaf(
        "path",
        "class",
        "deck",
        "data-level",
        level,
        "d",
        plot.outline(deck.area),
        "fill",
        level == 0 ? Ink.ROAD : Ink.DECK,
        "fill-rule",
        "evenodd");
    Pen edges = new Pen();
    deck.edges.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof LineString edge) {
                edges.lift();
                Stream.of(edge.getCoordinates())
                    .forEach(at -> edges.to(plot.x(at.x), plot.y(at.y)));
              }
            });
    if (level != 0) {
      (level > 0 ? BRIDGE : TUNNEL).draw(plot.area, edges);
    }
  }

  /** Adds the kinds of deck that there are to the legend. */
  void key() {
    if (decks.higherKey(0) != null) {
      plot.sheet.keyLine("edge of a bridge", BRIDGE);
    }
    if (decks.lowerKey(0) != null) {
      plot.sheet.keyLine("edge of a tunnel", TUNNEL);
    }
  }

  /** Whether a place on a level lies under the deck of a higher one. */
  boolean cover(Pose at, int level) {
    return decks.tailMap(level, false).values().stream()
        .anyMatch(deck -> deck.area.intersects(Outlines.FACTORY.createPoint(Outlines.place(at))));
  }
}
