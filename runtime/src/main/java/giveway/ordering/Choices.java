package giveway.ordering;

import giveway.Internal;
import giveway.priority.Edge;
import giveway.priority.PartialGraph;
import giveway.region.Zone;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The orders that a search may give each zone of a group. Edge 2z lets the first robot of zone z
 * lead and edge 2z + 1 the second, so {@code edge ^ 1} is the reverse.
 */
@Internal
public final class Choices {
  private final Scenario scenario;
  private final List<Zone> zones;
  private final double margin;
  private final List<Edge> edges = new ArrayList<>();
  private final BitSet allowed = new BitSet();

  /** An edge is allowed if the start permits it, nobody parks in its way, and it is acceptable. */
  public Choices(Scenario scenario, List<Zone> zones, Predicate<Edge> acceptable) {
    this(scenario, zones, acceptable, 0);
  }

  /** The same, for graphs whose loops must have this margin. */
  Choices(Scenario scenario, List<Zone> zones, Predicate<Edge> acceptable, double margin) {
    this.margin = margin;
    this.scenario = scenario;
    this.zones = zones;
    for (Zone zone : zones) {
      for (Robot leader : List.of(zone.first(), zone.second())) {
        Edge edge = new Edge(zone, leader);
        allowed.set(
            edges.size(), zone.canLead(leader) && !edge.isBlocked() && acceptable.test(edge));
        edges.add(edge);
      }
    }
  }

  public List<Zone> zones() {
    return zones;
  }

  public int size() {
    return zones.size();
  }

  public Edge edge(int edge) {
    return edges.get(edge);
  }

  public List<Edge> edges(int[] chosen) {
    return Arrays.stream(chosen).mapToObj(edges::get).toList();
  }

  public boolean allows(int edge) {
    return allowed.get(edge);
  }

  /** Whether both orders are allowed. */
  public boolean isFree(int zone) {
    return allows(2 * zone) && allows(2 * zone + 1);
  }

  public boolean allowsAnOrderEverywhere() {
    return IntStream.range(0, size()).allMatch(zone -> allows(2 * zone) || allows(2 * zone + 1));
  }

  /**
   * Whether these edges, one for each zone, are all allowed and have no loop that must deadlock.
   */
  public boolean isFeasible(int[] chosen) {
    return Arrays.stream(chosen).allMatch(this::allows) && graph(chosen).isFeasible();
  }

  /** For each zone, the edge that passes the test, or else its reverse. */
  public int[] where(Predicate<Edge> test) {
    return IntStream.range(0, size())
        .map(z -> test.test(edge(2 * z)) ? 2 * z : 2 * z + 1)
        .toArray();
  }

  /** For each zone, an edge that is allowed if either is. The graph need not be feasible. */
  public int[] anyAllowed() {
    return IntStream.range(0, size()).map(z -> allows(2 * z) ? 2 * z : 2 * z + 1).toArray();
  }

  /** A graph with these edges on. */
  public PartialGraph graph(int... on) {
    PartialGraph graph = new PartialGraph(scenario, edges, margin);
    Arrays.stream(on).forEach(edge -> graph.set(edge, true));
    return graph;
  }
}
