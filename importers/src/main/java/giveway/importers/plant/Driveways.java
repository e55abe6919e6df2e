package giveway.importers.plant;

import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DirectedPseudograph;
import org.jgrapht.graph.MaskSubgraph;

/** The legs of a layout that one model may and can drive, and where they lead. */
final class Driveways {
  private final Model model;
  private final Graph<Waypoint, Leg> graph = new DirectedPseudograph<>(null, null, false);
  private final List<Set<Waypoint>> areas = new ArrayList<>();
  private final Map<Waypoint, Set<Waypoint>> areaOf = new HashMap<>();

  Driveways(Layout layout, Model model) {
    this.model = model;
    for (Link link : layout.links()) {
      for (Leg leg : link.legs()) {
        if (leg.isOpenTo(model)) {
          Graphs.addAllVertices(graph, List.of(leg.from(), leg.to()));
          graph.addEdge(leg.from(), leg.to(), leg);
        }
      }
    }
    // The inspector's sets have no order that repeats, so each is filled anew.
    Map<Waypoint, Set<Waypoint>> ordered = new HashMap<>();
    for (Set<Waypoint> found :
        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
      Set<Waypoint> area = new LinkedHashSet<>();
      found.forEach(point -> ordered.put(point, area));
    }
    for (Waypoint point : layout.points()) {
      Set<Waypoint> area = ordered.get(point);
      if (area != null) {
        if (area.isEmpty()) {
          areas.add(area);
        }
        area.add(point);
        areaOf.put(point, area);
      }
    }
    areas.removeIf(area -> area.size() < 2);
    areas.sort(Comparator.comparingInt(area -> -area.size()));
  }

  Model model() {
    return model;
  }

  Graph<Waypoint, Leg> graph() {
    return graph;
  }

  /** Each set of two or more points among which it can drive from any to any, the largest first. */
  List<Set<Waypoint>> areas() {
    return areas;
  }

  /** The points that it can get to from this one, and back from. */
  Set<Waypoint> areaOf(Waypoint point) {
    return areaOf.getOrDefault(point, Set.of());
  }

  /** How many points a leg joins this one to. */
  int neighbours(Waypoint point) {
    return Graphs.neighborSetOf(graph, point).size();
  }

  /** Whether it can drive among these points without passing a closed one. */
  boolean joins(Collection<Waypoint> points, Set<Waypoint> closed) {
    return new KosarajuStrongConnectivityInspector<>(
            new MaskSubgraph<>(graph, closed::contains, leg -> false))
        .stronglyConnectedSets().stream().anyMatch(area -> area.containsAll(points));
  }
}
