package giveway.importers.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the bridges and tunnels of a network. Lanes pass over each other where their heights say
 * so. Many networks have no heights; there, lanes do where they cross at an angle, too far from any
 * way between the two to be part of one junction. Whatever else overlaps stays a conflict.
 */
final class Overpasses {
  /** Vehicles on lanes that differ by this height, in metres, are clear of each other. */
  private static final double HEADROOM = 3;

  /** Vehicles on lanes that are closer than this, in metres, can touch. */
  private static final double BESIDE = 3;

  /** No road climbs to a bridge over itself in less than this, in metres. */
  private static final double RAMP = 60;

  private static final double LEAST_ANGLE = Math.toRadians(10);

  /** A level goes on for this far past a crossing, in metres, so that long vehicles are on it. */
  private static final double OVERHANG = 20;

  /**
   * A straight piece of a lane of a road, or of a way through a junction.
   *
   * @param part the road, or the junction's id
   * @param from how far along the road it begins
   */
  private record Piece(Object part, LineSegment line, double from) {
    double heightAt(Coordinate place) {
      double share = line.segmentFraction(place);
      double height = line.p0.getZ() * (1 - share) + line.p1.getZ() * share;
      return Double.isNaN(height) ? 0 : height;
    }
  }

  private final List<Piece> pieces = new ArrayList<>();
  private final Graph<String, Network.Road> roads = new Pseudograph<>(null, null, false);
  private final Graph<String, Network.Road> byLength =
      new AsWeightedGraph<>(roads, road -> road.lanes.get(0).length(), true, false);

  Overpasses(List<Network.Lane> lanes, List<Network.Link> connections) {
    for (Network.Lane lane : lanes) {
      Graphs.addAllVertices(roads, List.of(lane.road.from, lane.road.to));
      roads.addEdge(lane.road.from, lane.road.to, lane.road);
      add(lane.road, lane.shape);
    }
    for (Network.Link link : connections) {
      List<Coordinate> shape = new ArrayList<>(List.of(link.from().end()));
      link.inside().forEach(lane -> shape.addAll(lane.shape));
      shape.add(link.to().shape.get(0));
      add(link.from().road.to, shape);
    }
  }

  private void add(Object part, List<Coordinate> shape) {
    double along = 0;
    for (int i = 1; i < shape.size(); i++) {
      LineSegment line = new LineSegment(shape.get(i - 1), shape.get(i));
      if (line.getLength() > 0) {
        pieces.add(new Piece(part, line, along));
        along += line.getLength();
      }
    }
  }

  /** The height of most of the network. */
  double usualHeight() {
    return pieces.stream()
        .mapToDouble(piece -> piece.heightAt(piece.line.p0))
        .sorted()
        .skip(Math.max(0, pieces.size() - 1) / 2)
        .findFirst()
        .orElse(0);
  }

  /** One for each two lanes that pass over each other, or more. */
  List<Overpass> find() {
    STRtree index = new STRtree();
    for (int i = 0; i < pieces.size(); i++) {
      index.insert(new Envelope(pieces.get(i).line.p0, pieces.get(i).line.p1), i);
    }
    List<Overpass> found = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      int first = i;
      Envelope near = new Envelope(pieces.get(i).line.p0, pieces.get(i).line.p1);
      near.expandBy(BESIDE);
      index.query(
          near,
          second -> {
            Piece other = pieces.get((Integer) second);
            if (first < (Integer) second && !pieces.get(first).part.equals(other.part)) {
              test(pieces.get(first), other, found);
            }
          });
    }
    return found;
  }

  private void test(Piece one, Piece other, List<Overpass> found) {
    Coordinate[] nearest = one.line.closestPoints(other.line);
    double gap = nearest[0].distance(nearest[1]);
    double height = one.heightAt(nearest[0]);
    double otherHeight = other.heightAt(nearest[1]);
    double angle = Angle.diff(one.line.angle(), other.line.angle());
    boolean above = gap < BESIDE && Math.abs(height - otherHeight) >= HEADROOM;
    boolean across = gap == 0 && Math.min(angle, Math.PI - angle) >= LEAST_ANGLE;
    if (!above && !across) {
      return;
    }
    Map<String, Double> here = around(one, nearest[0]);
    Map<String, Double> there = around(other, nearest[1]);
    double between = Double.POSITIVE_INFINITY;
    for (Map.Entry<String, Double> each : here.entrySet()) {
      between = Math.min(between, each.getValue() + there.getOrDefault(each.getKey(), RAMP));
    }
    if (above ? between > 2 * BESIDE : (between >= RAMP && !isOneStreet(one.part, other.part))) {
      double overhang = Math.min(OVERHANG, between / 2);
      found.add(
          new Overpass(
              side(one, here, overhang, height), side(other, there, overhang, otherHeight)));
    }
  }

  private static boolean isOneStreet(Object one, Object other) {
    return one instanceof Network.Road there
        && other instanceof Network.Road back
        && there.from.equals(back.to)
        && there.to.equals(back.from);
  }

  /** The junctions within a ramp's length of a place, and how far each is along the roads. */
  private Map<String, Double> around(Piece piece, Coordinate place) {
    Map<String, Double> ends = new LinkedHashMap<>();
    if (piece.part instanceof Network.Road road) {
      double along = piece.from + piece.line.p0.distance(place);
      ends.put(road.from, along);
      ends.merge(road.to, Math.max(0, road.lanes.get(0).length() - along), Math::min);
    } else {
      ends.put((String) piece.part, 0.0);
    }
    Map<String, Double> near = new HashMap<>();
    ends.forEach(
        (end, distance) -> {
          ClosestFirstIterator<String, Network.Road> search =
              new ClosestFirstIterator<>(byLength, end, Math.max(0, RAMP - distance));
          search.forEachRemaining(
              each -> near.merge(each, distance + search.getShortestPathLength(each), Math::min));
        });
    return near;
  }

  private Overpass.Side side(
      Piece piece, Map<String, Double> junctions, double overhang, double height) {
    Set<Object> parts = new LinkedHashSet<>(List.of(piece.part));
    junctions.forEach(
        (junction, distance) -> {
          if (distance < overhang) {
            parts.add(junction);
            parts.addAll(roads.edgesOf(junction));
          }
        });
    return new Overpass.Side(parts, height);
  }
}
