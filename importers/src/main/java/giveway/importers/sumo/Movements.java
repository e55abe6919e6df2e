package giveway.importers.sumo;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jgrapht.Graph;
import org.jgrapht.alg.interfaces.ShortestPathAlgorithm;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;
import org.jgrapht.graph.DirectedPseudograph;

/** Finds the ways through a site. */
final class Movements {
  /** The classes that get a path without any demand, the more usual first. */
  static final List<String> CLASSES = List.of("passenger", "bus", "delivery", "truck", "taxi");

  private Movements() {}

  /** The first of the {@link #CLASSES} that may take all these links. */
  static Optional<String> usualClass(List<Network.Link> links) {
    return CLASSES.stream()
        .filter(kind -> links.stream().allMatch(link -> link.allows(kind)))
        .findFirst();
  }

  /**
   * From each lane that leads in, the shortest way to each lane that leads out, with no lane
   * change.
   */
  static List<Movement> all(Site site) {
    Map<List<Network.Lane>, Movement> found = new LinkedHashMap<>();
    List<Graph<Network.Lane, Network.Link>> graphs =
        CLASSES.stream().map(kind -> lanes(site, kind)).toList();
    for (Network.Road entry : site.entries()) {
      for (Network.Lane start : entry.lanes) {
        for (Graph<Network.Lane, Network.Link> graph : graphs) {
          if (graph.containsVertex(start)) {
            ShortestPathAlgorithm.SingleSourcePaths<Network.Lane, Network.Link> ways =
                new DijkstraShortestPath<>(graph).getPaths(start);
            graph.vertexSet().stream()
                .filter(end -> !site.leadsIn(end.road) && ways.getPath(end) != null)
                .forEach(
                    end ->
                        found.putIfAbsent(
                            List.of(start, end),
                            new Movement(List.copyOf(ways.getPath(end).getEdgeList()))));
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** A U-turn counts only where it is the whole movement. */
  private static Graph<Network.Lane, Network.Link> lanes(Site site, String kind) {
    Graph<Network.Lane, Network.Link> graph = new DirectedPseudograph<>(null, null, false);
    site.net.roads.values().stream()
        .filter(site::leadsIn)
        .flatMap(Network.Road::links)
        .filter(
            link ->
                link.allows(kind)
                    && !(link.turnsBack()
                        && (site.leadsOut(link.from().road) || site.leadsIn(link.to().road))))
        .forEach(
            link -> {
              graph.addVertex(link.from());
              graph.addVertex(link.to());
              graph.addEdge(link.from(), link.to(), link);
            });
    return new AsWeightedGraph<>(
        graph,
        link -> link.to().length() + link.inside().stream().mapToDouble(Network.Lane::length).sum(),
        true,
        false);
  }

  /**
   * The ways along these roads, one for each pair of first and last lane that needs no lane change.
   * If every pair does, the way that needs the fewest. There is none if the class may not go there.
   */
  static List<Movement> along(List<Network.Road> roads, String kind) {
    Collection<Movement> ways = List.of(new Movement(List.of()));
    for (int i = 1; i < roads.size(); i++) {
      Network.Road next = roads.get(i);
      Map<List<Network.Lane>, Movement> best = new LinkedHashMap<>();
      for (Movement way : ways) {
        roads
            .get(i - 1)
            .links()
            .filter(link -> link.to().road.equals(next) && link.allows(kind))
            .map(way::then)
            .forEach(
                longer ->
                    best.merge(
                        List.of(longer.first(), longer.last()),
                        longer,
                        BinaryOperator.minBy(Comparator.comparingInt(Movement::laneChanges))));
      }
      ways = best.values();
    }
    List<Movement> direct = ways.stream().filter(way -> way.laneChanges() == 0).toList();
    return direct.isEmpty()
        ? ways.stream().min(Comparator.comparingInt(Movement::laneChanges)).stream().toList()
        : direct;
  }
}
