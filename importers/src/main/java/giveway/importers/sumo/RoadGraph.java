package giveway.importers.sumo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The roads that one type may take, numbered and packed into arrays. An arc leads from the start of
 * one road to the start of the next, and costs what SUMO's router reckons on an empty network.
 */
final class RoadGraph {
  /** The arcs from road {@code r} are those from {@code first[r]} up to {@code first[r + 1]}. */
  final int[] first;

  final int[] head;
  final double[] cost;

  /** The time along each road; infinite if the type may not use it. */
  final double[] time;

  private record Arc(int from, int to, double cost) {}

  private RoadGraph(List<Arc> arcs, double[] time) {
    this.time = time;
    first = new int[time.length + 1];
    arcs.forEach(arc -> first[arc.from + 1]++);
    Arrays.parallelPrefix(first, Integer::sum);
    head = new int[arcs.size()];
    cost = new double[arcs.size()];
    int[] next = first.clone();
    for (Arc arc : arcs) {
      int at = next[arc.from]++;
      head[at] = arc.to;
      cost[at] = arc.cost;
    }
  }

  /** Of several links between two roads, the first counts, as in SUMO. */
  static RoadGraph of(
      List<Network.Road> roads,
      Map<Network.Road, Integer> numbers,
      VehicleType type,
      double minorPenalty) {
    double[] time = roads.stream().mapToDouble(road -> road.travelTime(type)).toArray();
    List<Arc> arcs = new ArrayList<>();
    for (int from = 0; from < time.length; from++) {
      Set<Network.Road> reached = new HashSet<>();
      for (Network.Link link : roads.get(from).links().toList()) {
        if (link.allows(type.vehicleClass()) && reached.add(link.to().road)) {
          arcs.add(
              new Arc(
                  from,
                  numbers.getOrDefault(link.to().road, from),
                  time[from] + link.travelTime(type) + minorPenalty * link.yieldings()));
        }
      }
    }
    return new RoadGraph(arcs, time);
  }

  int size() {
    return time.length;
  }

  RoadGraph reversed() {
    List<Arc> arcs = new ArrayList<>();
    for (int from = 0; from < size(); from++) {
      for (int arc = first[from]; arc < first[from + 1]; arc++) {
        arcs.add(new Arc(head[arc], from, cost[arc]));
      }
    }
    return new RoadGraph(arcs, time);
  }
}
