package giveway.importers.sumo;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultDirectedWeightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.EdgeReversedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;

/** Carries routes that begin or end inside a site on to its arms, by the fastest roads. */
final class Router {
  /** What turning back costs, in seconds, so that it is a last resort. */
  private static final double U_TURN = 20;

  private final Network net;
  private final Map<String, Graph<Network.Road, DefaultWeightedEdge>> graphs = new HashMap<>();

  Router(Network net) {
    this.net = net;
  }

  private Graph<Network.Road, DefaultWeightedEdge> graph(String kind) {
    return graphs.computeIfAbsent(
        kind,
        unused -> {
          Graph<Network.Road, DefaultWeightedEdge> graph =
              new DefaultDirectedWeightedGraph<>(DefaultWeightedEdge.class);
          net.roads.values().forEach(graph::addVertex);
          net.roads.values().stream()
              .flatMap(Network.Road::links)
              .filter(link -> link.allows(kind))
              .forEach(
                  link ->
                      Graphs.addEdge(
                          graph,
                          link.from().road,
                          link.to().road,
                          link.to().road.travelTime() + (link.turnsBack() ? U_TURN : 0)));
          return graph;
        });
  }

  /** A stretch that begins or ends inside the site, carried on to its nearest arms; else empty. */
  List<Network.Road> toTheArms(Site site, List<Network.Road> stretch, String kind) {
    Graph<Network.Road, DefaultWeightedEdge> graph = graph(kind);
    List<Network.Road> whole = new ArrayList<>();
    List<Network.Road> before =
        nearest(new EdgeReversedGraph<>(graph), stretch.get(0), road -> !site.leadsOut(road));
    List<Network.Road> after =
        nearest(graph, stretch.get(stretch.size() - 1), road -> !site.leadsIn(road));
    if (!before.isEmpty() && !after.isEmpty()) {
      whole.addAll(before.subList(0, before.size() - 1));
      whole.addAll(stretch);
      whole.addAll(Lists.reverse(after).subList(1, after.size()));
    }
    return whole;
  }

  /** The roads from the nearest one that is wanted back to the start. */
  private static List<Network.Road> nearest(
      Graph<Network.Road, DefaultWeightedEdge> graph,
      Network.Road start,
      Predicate<Network.Road> wanted) {
    ClosestFirstIterator<Network.Road, DefaultWeightedEdge> search =
        new ClosestFirstIterator<>(graph, start);
    while (search.hasNext()) {
      Network.Road road = search.next();
      if (wanted.test(road)) {
        List<Network.Road> roads = new ArrayList<>(List.of(road));
        while (!road.equals(start)) {
          road = graph.getEdgeSource(search.getSpanningTreeEdge(road));
          roads.add(road);
        }
        return roads;
      }
    }
    return List.of();
  }
}
