package giveway.importers.sumo;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the route that SUMO's router gives a trip on the empty network: the fastest. */
final class TripRouter {
  /** Landmarks pay for themselves once plain searches have settled so many roads. */
  private static final long WORTH_LANDMARKS = 500_000;

  /** A smaller network is always searched plainly, which also breaks ties as SUMO does. */
  private static final int LARGE = 1000;

  /** So many graphs are made for exact speeds. */
  private static final int MOST_EXACT = 16;

  private record Trip(List<Waypoint> waypoints, Finder finder) {}

  private final List<Network.Road> roads;
  private final Map<Network.Road, Integer> numbers = new HashMap<>();
  private final double minorPenalty;
  private final double topSpeed;
  private final Map<VehicleType, Finder> finders = new HashMap<>();
  private final Map<Trip, List<Network.Road>> trips = new HashMap<>();

  TripRouter(Network net, double minorPenalty) {
    roads = List.copyOf(net.roads.values());
    roads.forEach(road -> numbers.put(road, numbers.size()));
    this.minorPenalty = minorPenalty;
    topSpeed = net.lanes.values().stream().mapToDouble(lane -> lane.speed).max().orElseThrow();
  }

  /** From the first of these by way of the others; empty if there is no such route. */
  List<Network.Road> through(List<Waypoint> waypoints, VehicleType type) {
    Finder finder = finders.computeIfAbsent(standIn(type), Finder::new);
    return trips.computeIfAbsent(new Trip(waypoints, finder), unused -> finder.through(waypoints));
  }

  /** Types of one class and speed share a graph. A file may have thousands, so later ones round. */
  private VehicleType standIn(VehicleType type) {
    double speed = type.speed() / type.speedFactor();
    VehicleType exact = routed(type, speed >= topSpeed ? Double.POSITIVE_INFINITY : speed);
    return finders.size() < MOST_EXACT || finders.containsKey(exact)
        ? exact
        : routed(type, Math.max(1, Math.rint(exact.speed())));
  }

  private static VehicleType routed(VehicleType type, double speed) {
    return new VehicleType("", type.vehicleClass(), 1, 1, 1, 1, speed);
  }

  /** The searches for one type. */
  private final class Finder {
    private final RoadGraph graph;
    private final RoadSearch search;
    private @Nullable Landmarks landmarks;
    private long settled;

    Finder(VehicleType type) {
      graph = RoadGraph.of(roads, numbers, type, minorPenalty);
      search = new RoadSearch(graph);
    }

    List<Network.Road> through(List<Waypoint> waypoints) {
      List<Network.Road> route = new ArrayList<>();
      Waypoint here = waypoints.get(0);
      for (Waypoint next : waypoints.subList(Math.min(1, waypoints.size() - 1), waypoints.size())) {
        boolean goesRound = here.roads().equals(next.roads()) && next.position() < here.position();
        List<Network.Road> leg = leg(usable(here), usable(next), goesRound);
        if (leg.isEmpty()) {
          return List.of();
        }
        route.addAll(leg.subList(route.isEmpty() ? 0 : 1, leg.size()));
        here = new Waypoint(List.of(leg.get(leg.size() - 1)), next.position());
      }
      return List.copyOf(route);
    }

    private int[] usable(Waypoint waypoint) {
      return waypoint.roads().stream()
          .mapToInt(road -> numbers.getOrDefault(road, 0))
          .filter(road -> Double.isFinite(graph.time[road]))
          .sorted()
          .toArray();
    }

    /** From a source to a target, both included. One that must go round is a loop. */
    private List<Network.Road> leg(int[] sources, int[] targets, boolean goesRound) {
      if (sources.length == 0 || targets.length == 0) {
        return List.of();
      }
      if (landmarks == null && settled > WORTH_LANDMARKS && graph.size() > LARGE) {
        landmarks = new Landmarks(graph);
      }
      search.restart(landmarks == null ? road -> 0 : landmarks.boundTo(targets));
      if (goesRound) {
        for (int arc = graph.first[sources[0]]; arc < graph.first[sources[0] + 1]; arc++) {
          search.offer(graph.head[arc], RoadSearch.NONE, graph.cost[arc]);
        }
      } else {
        Arrays.stream(sources).forEach(source -> search.offer(source, RoadSearch.NONE, 0));
      }
      List<Network.Road> backward = new ArrayList<>();
      for (int road = nearest(targets); road != RoadSearch.NONE; road = search.before(road)) {
        backward.add(roads.get(road));
      }
      if (goesRound && !backward.isEmpty()) {
        backward.add(roads.get(sources[0]));
      }
      return Lists.reverse(backward);
    }

    /** The target whose end is reached first. */
    private int nearest(int[] targets) {
      int best = RoadSearch.NONE;
      double least = Double.POSITIVE_INFINITY;
      for (int road = search.settleNext(least);
          road != RoadSearch.NONE;
          road = search.settleNext(least)) {
        settled++;
        if (Arrays.binarySearch(targets, road) >= 0
            && search.distanceTo(road) + graph.time[road] < least) {
          if (targets.length == 1) {
            return road;
          }
          best = road;
          least = search.distanceTo(road) + graph.time[road];
        }
      }
      return best;
    }
  }
}
