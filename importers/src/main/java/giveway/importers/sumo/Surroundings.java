package giveway.importers.sumo;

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

/** What lies near a spot along the roads, in either direction. Junctions count as points. */
final class Surroundings {
  private final Graph<String, Network.Road> roads = new Pseudograph<>(null, null, false);
  private final Graph<String, Network.Road> byLength =
      new AsWeightedGraph<>(roads, Surroundings::length, true, false);

  Surroundings(List<Network.Lane> lanes) {
    for (Network.Lane lane : lanes) {
      Graphs.addAllVertices(roads, List.of(lane.road.from, lane.road.to));
      roads.addEdge(lane.road.from, lane.road.to, lane.road);
    }
  }

  private static double length(Network.Road road) {
    return road.lanes.get(0).length();
  }

  /** The length of the way from one spot to another, or the most that is of interest. */
  double between(Spot one, Spot other, double most) {
    double least = one.on().equals(other.on()) ? Math.abs(one.along() - other.along()) : most;
    Map<String, Double> there = junctions(other, most);
    for (Map.Entry<String, Double> each : junctions(one, most).entrySet()) {
      least = Math.min(least, each.getValue() + there.getOrDefault(each.getKey(), most));
    }
    return Math.min(least, most);
  }

  /** The sections and the junctions within a distance of a spot. */
  Set<Object> parts(Spot spot, double within) {
    Set<Object> parts = new LinkedHashSet<>();
    if (spot.on() instanceof Network.Road road) {
      parts.addAll(Section.between(road, spot.along() - within, spot.along() + within));
    }
    junctions(spot, within)
        .forEach(
            (junction, distance) -> {
              parts.add(junction);
              for (Network.Road road : roads.edgesOf(junction)) {
                double end = road.from.equals(junction) ? 0 : length(road);
                parts.addAll(
                    Section.between(road, end - within + distance, end + within - distance));
              }
            });
    return parts;
  }

  private Map<String, Double> junctions(Spot spot, double within) {
    Map<String, Double> ends = new LinkedHashMap<>();
    if (spot.on() instanceof Network.Road road) {
      ends.put(road.from, spot.along());
      ends.merge(road.to, Math.max(0, length(road) - spot.along()), Math::min);
    } else {
      ends.put((String) spot.on(), 0.0);
    }
    ends.values().removeIf(distance -> distance > within);
    Map<String, Double> near = new HashMap<>();
    ends.forEach(
        (end, distance) -> {
          ClosestFirstIterator<String, Network.Road> search =
              new ClosestFirstIterator<>(byLength, end, within - distance);
          search.forEachRemaining(
              each -> near.merge(each, distance + search.getShortestPathLength(each), Math::min));
        });
    return near;
  }
}
