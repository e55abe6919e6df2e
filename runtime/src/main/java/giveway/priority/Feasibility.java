package giveway.priority;

import giveway.geometry.Tolerances;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jgrapht.Graph;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * Judges a priority graph. The result is that of the cycle test in Gregoire's thesis (chapter 3),
 * without listing cycles: only a strongly connected component can deadlock, and its margin is the
 * most by which its zones can grow while an {@link Advance} still brings everyone through.
 */
final class Feasibility {
  /** A loop is feasible if it has this margin, which leaves some after the allowances below. */
  static final double LEAST_MARGIN = 3 * Tolerances.TOUCH;

  private static final double RESOLUTION = Tolerances.TOUCH / 2;

  /** A loop, and the least margin at which it was seen to block. */
  private record Measured(Loop loop, double blocksAt, Advance.Rest rest) {}

  private Feasibility() {}

  static Verdict judge(
      Scenario scenario, List<Edge> edges, boolean complete, UnaryOperator<List<Edge>> rotation) {
    List<Measured> measured = new ArrayList<>();
    for (Map.Entry<List<Robot>, List<Edge>> group : cyclicGroups(scenario, edges).entrySet()) {
      measured.add(measure(scenario, group.getKey(), group.getValue(), rotation));
    }
    List<Measured> stuck = measured.stream().filter(each -> !each.loop.feasible()).toList();
    return new Verdict(
        complete,
        measured.stream().map(Measured::loop).toList(),
        stuck.isEmpty() && edges.stream().noneMatch(Edge::isBlocked)
            ? Map.of()
            : deadlock(scenario, edges, stuck));
  }

  /** The strongly connected components that have a cycle, each with the edges inside it. */
  private static Map<List<Robot>, List<Edge>> cyclicGroups(Scenario scenario, List<Edge> edges) {
    Graph<Robot, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    scenario.robots().forEach(graph::addVertex);
    edges.forEach(edge -> graph.addEdge(edge.leader(), edge.follower()));
    Map<List<Robot>, List<Edge>> groups = new LinkedHashMap<>();
    for (Set<Robot> members :
        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
      if (members.size() > 1) {
        groups.put(
            scenario.robots().stream().filter(members::contains).toList(),
            edges.stream()
                .filter(
                    edge -> members.contains(edge.leader()) && members.contains(edge.follower()))
                .toList());
      }
    }
    return groups;
  }

  private static Measured measure(
      Scenario scenario, List<Robot> group, List<Edge> edges, UnaryOperator<List<Edge>> rotation) {
    Advance advance = new Advance(group, edges, scenario.narrowest());
    double blocks = 1 + group.stream().mapToDouble(r -> r.track().length()).max().orElseThrow();
    double passes = -blocks;
    Advance.Rest rest = advance.settle(blocks, advance.starts());
    Advance.Rest decisive = advance.settle(LEAST_MARGIN, advance.starts());
    boolean feasible = decisive.allThrough();
    if (feasible) {
      passes = LEAST_MARGIN;
    } else {
      blocks = LEAST_MARGIN;
      rest = decisive;
    }
    while (blocks - passes > (rest.crept ? advance.tolerance() / 4 : RESOLUTION)) {
      double margin = (passes + blocks) / 2;
      Advance.Rest trial = advance.settle(margin, rest.positions);
      if (trial.allThrough()) {
        passes = margin;
      } else {
        blocks = margin;
        rest = trial;
      }
    }
    // Overlaps below the touching depth are not in the zones, so the margin gives that much up.
    double margin = Math.floor((passes - Tolerances.TOUCH) * 1e6) / 1e6;
    List<Edge> loop = rotation.apply(advance.blockingLoop(rest).stream().map(edges::get).toList());
    return new Measured(
        new Loop(loop, feasible ? margin : Math.min(0, margin), group), blocks, rest);
  }

  private static Map<Robot, Double> deadlock(
      Scenario scenario, List<Edge> edges, List<Measured> stuck) {
    // A loop with no room to spare blocks only just above zero.
    double margin = Math.max(0, stuck.stream().mapToDouble(Measured::blocksAt).max().orElse(0));
    Advance advance = new Advance(scenario.robots(), edges, scenario.narrowest()).withParking();
    double[] positions = advance.settle(margin, advance.starts()).positions;
    for (Measured each : stuck) {
      for (Robot robot : each.loop.robots()) {
        // A loop at the very edge of the tolerance may have slipped through this time.
        if (Double.isInfinite(positions[scenario.indexOf(robot)])) {
          positions[scenario.indexOf(robot)] =
              each.rest.positions[each.loop.group().indexOf(robot)];
        }
      }
    }
    Map<Robot, Double> deadlock = new LinkedHashMap<>();
    for (int i = 0; i < positions.length; i++) {
      if (Double.isFinite(positions[i])) {
        deadlock.put(scenario.robots().get(i), positions[i]);
      }
    }
    return deadlock;
  }
}
