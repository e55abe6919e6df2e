package giveway.importers.plant;

import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Waypoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.ConnectivityInspector;

/** Finds where the links of a layout trap a vehicle, or lead nowhere. */
final class LayoutFaults {
  private static final Remark UNLINKED = Remark.fault("unlinked", "node%s with no edge");
  private static final Remark DEAD_END =
      Remark.fault("dead-end", "dead end%s, with a way in and none out");
  private static final Remark NO_WAY_IN =
      Remark.fault("no-way-in", "node%s with a way out and none in");
  private static final Remark NO_WAY_BACK =
      Remark.fault(
          "no-way-back", "edge%s from one part of the layout to another, with no way back");
  private static final Remark ISLAND =
      Remark.fault("island", "part%s that no edge joins to the rest of the level");

  private static final Remark UNITS =
      Remark.fault(
          "units",
          "edge%s of over 300 m, which is most of them: are the coordinates in the format's unit?");

  private static final double LONG_EDGE = 300;

  private LayoutFaults() {}

  static void find(Layout layout, Collection<Driveways> all, Remarks remarks) {
    layout.points().stream()
        .filter(point -> layout.legsFrom(point).isEmpty() && layout.legsTo(point).isEmpty())
        .forEach(point -> remarks.add(UNLINKED, Points.idOf(point)));
    long far =
        layout.links().stream()
            .filter(link -> link.from().place().distanceTo(link.to().place()) > LONG_EDGE)
            .count();
    remarks.add(UNITS, 2 * far > layout.links().size() ? far : 0);
    for (Driveways ways : all) {
      Graph<Waypoint, Leg> graph = ways.graph();
      for (Waypoint point : graph.vertexSet()) {
        if (graph.outDegreeOf(point) == 0) {
          remarks.add(DEAD_END, label(point, ways, layout.legsFrom(point)));
        }
        if (graph.inDegreeOf(point) == 0) {
          remarks.add(NO_WAY_IN, label(point, ways, layout.legsTo(point)));
        }
      }
      onePointOfEachIsland(graph).forEach(point -> remarks.add(ISLAND, "at " + Points.idOf(point)));
      findTraps(ways, remarks);
    }
  }

  /** It names the model if others have the legs that it lacks. */
  private static String label(Waypoint point, Driveways ways, List<Leg> ofAnyModel) {
    return Points.idOf(point)
        + (ofAnyModel.isEmpty() ? "" : ", for " + ways.model().id().orElse(ways.model().name()));
  }

  /**
   * A leg out of an area is a trap if it leads on to another area. If not, a dead end is to blame.
   */
  private static void findTraps(Driveways ways, Remarks remarks) {
    Set<Waypoint> beforeAnArea = new HashSet<>();
    ways.areas().forEach(beforeAnArea::addAll);
    Deque<Waypoint> open = new ArrayDeque<>(beforeAnArea);
    while (!open.isEmpty()) {
      Graphs.predecessorListOf(ways.graph(), open.remove()).stream()
          .filter(beforeAnArea::add)
          .forEach(open::add);
    }
    for (Leg leg : ways.graph().edgeSet()) {
      Set<Waypoint> area = ways.areaOf(leg.from());
      if (area.size() > 1 && !area.contains(leg.to()) && beforeAnArea.contains(leg.to())) {
        remarks.add(
            NO_WAY_BACK, leg.id().orElse(Points.idOf(leg.from()) + " to " + Points.idOf(leg.to())));
      }
    }
  }

  /** Of the parts that share a level, all but the largest are islands. */
  private static List<Waypoint> onePointOfEachIsland(Graph<Waypoint, Leg> graph) {
    ConnectivityInspector<Waypoint, Leg> parts = new ConnectivityInspector<>(graph);
    Set<Waypoint> seen = new HashSet<>();
    Set<Integer> levels = new HashSet<>();
    List<Waypoint> firsts = new ArrayList<>();
    for (Waypoint point : graph.vertexSet()) {
      if (!seen.contains(point)) {
        firsts.add(point);
        seen.addAll(parts.connectedSetOf(point));
      }
    }
    firsts.sort(Comparator.comparingInt(point -> -parts.connectedSetOf(point).size()));
    List<Waypoint> islands = new ArrayList<>();
    for (Waypoint first : firsts) {
      if (!levels.addAll(
          parts.connectedSetOf(first).stream()
              .flatMap(point -> graph.edgesOf(point).stream())
              .map(leg -> leg.link().level())
              .toList())) {
        islands.add(first);
      }
    }
    return islands;
  }
}
