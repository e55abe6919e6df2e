package giveway.ordering;

import giveway.Internal;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.BiconnectivityInspector;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** Splits the zones into groups that can be searched apart. Smaller groups come first. */
@Internal
public final class Groups {
  private Groups() {}

  /** No cycle has edges in two of these, so each is feasible or not on its own. */
  public static List<List<Zone>> forFeasibility(Regions regions) {
    return zonesOf(
        regions,
        new BiconnectivityInspector<>(conflicts(regions))
            .getBlocks().stream().map(Graph::vertexSet).toList());
  }

  /** No robot is in two of these, so each has its own delays. */
  public static List<List<Zone>> forDelay(Regions regions) {
    return zonesOf(regions, new ConnectivityInspector<>(conflicts(regions)).connectedSets());
  }

  private static Graph<Robot, DefaultEdge> conflicts(Regions regions) {
    Graph<Robot, DefaultEdge> graph = new SimpleGraph<>(DefaultEdge.class);
    regions.scenario().robots().forEach(graph::addVertex);
    regions.zones().forEach(zone -> graph.addEdge(zone.first(), zone.second()));
    return graph;
  }

  private static List<List<Zone>> zonesOf(Regions regions, List<Set<Robot>> groups) {
    IdentityHashMap<Set<Robot>, List<Zone>> zones = new IdentityHashMap<>();
    List<List<Zone>> inOrder = new ArrayList<>();
    for (Zone zone : regions.zones()) {
      Set<Robot> group =
          groups.stream()
              .filter(each -> each.contains(zone.first()) && each.contains(zone.second()))
              .findFirst()
              .orElseThrow();
      List<Zone> own = zones.computeIfAbsent(group, unused -> new ArrayList<>());
      if (own.isEmpty()) {
        inOrder.add(own);
      }
      own.add(zone);
    }
    inOrder.sort(Comparator.comparingInt(List::size));
    return inOrder;
  }

  public static List<Robot> robots(List<Zone> zones) {
    return zones.stream()
        .flatMap(zone -> Stream.of(zone.first(), zone.second()))
        .distinct()
        .toList();
  }
}
