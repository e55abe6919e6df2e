package giveway.importers.sumo;

import static java.util.Objects.requireNonNull;

import giveway.importers.text.Identifiers;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jgrapht.alg.util.UnionFind;
import org.locationtech.jts.geom.Coordinate;

/**
 * The points of a network's lanes: one at each end, and others where trips begin and end, or lane
 * changes join. Their names follow from the lane's id alone, so that they outlast a new import.
 */
final class LanePoints {
  /** Ends of lanes that are closer than this, in metres, are one point. */
  static final double SAME = 0.05;

  /** A point is not added within this of another on its lane, in metres. */
  private static final double APART = 1;

  /** A place so far along a lane. */
  record Stop(Network.Lane lane, double distance, String role) {
    Coordinate place() {
      return distance == 0 ? lane.shape.get(0) : Polyline.along(lane.shape, distance);
    }
  }

  private final Map<Network.Lane, NavigableMap<Double, Stop>> stops = new LinkedHashMap<>();
  private final Map<Stop, Waypoint> points = new HashMap<>();

  LanePoints(List<Network.Lane> lanes) {
    for (Network.Lane lane : lanes) {
      NavigableMap<Double, Stop> ends = new TreeMap<>(Map.of(0.0, new Stop(lane, 0, "in")));
      double length = lane.length();
      if (length >= SAME) {
        ends.put(length, new Stop(lane, length, "out"));
      }
      stops.put(lane, ends);
      // A link cannot lead from a point to itself, so a loop needs one on the way.
      if (lane.end().distance(lane.shape.get(0)) < APART) {
        add(lane, length / 2, "middle");
      }
    }
  }

  Stop in(Network.Lane lane) {
    return on(lane).firstEntry().getValue();
  }

  Stop out(Network.Lane lane) {
    return on(lane).lastEntry().getValue();
  }

  NavigableMap<Double, Stop> on(Network.Lane lane) {
    return requireNonNull(stops.get(lane));
  }

  /** The stop at about this distance, which is added if there is none. */
  Stop add(Network.Lane lane, double distance, String role) {
    NavigableMap<Double, Stop> all = on(lane);
    Map.Entry<Double, Stop> near = all.ceilingEntry(Math.min(distance - APART, all.lastKey()));
    return near.getKey() <= distance + APART
        ? near.getValue()
        : all.computeIfAbsent(distance, unused -> new Stop(lane, distance, role));
  }

  /** Makes the points, once all stops are added. A connection of no length joins two in one. */
  List<Waypoint> settle(List<Network.Link> connections) {
    List<Stop> all = new ArrayList<>();
    stops.values().forEach(each -> all.addAll(each.values()));
    UnionFind<Stop> same = new UnionFind<>(new LinkedHashSet<>(all));
    for (Network.Link link : connections) {
      if (link.from().end().distance(link.to().shape.get(0)) < SAME) {
        same.union(in(link.to()), out(link.from()));
      }
    }
    Map<Stop, Waypoint> made = new LinkedHashMap<>();
    Identifiers.distinct(
            all.stream().map(same::find).distinct().toList(),
            stop -> Names.spelt(stop.lane.id) + "_" + stop.role)
        .forEach((stop, name) -> made.put(stop, point(stop, name)));
    all.forEach(stop -> points.put(stop, requireNonNull(made.get(same.find(stop)))));
    return List.copyOf(made.values());
  }

  private static Waypoint point(Stop stop, String name) {
    Coordinate at = Polyline.rounded(stop.place());
    Waypoint.Builder point = Waypoint.named(name, at.x, at.y);
    return (stop.distance == 0 && !stop.lane.id.isBlank() ? point.id(stop.lane.id) : point).build();
  }

  Waypoint at(Stop stop) {
    return requireNonNull(points.get(stop));
  }
}
