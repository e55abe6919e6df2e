package giveway.priority;

import giveway.Internal;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Who goes first in each zone: the priorities stated, and those that the start implies. */
public final class PriorityGraph {
  private final Regions regions;
  private final List<Edge> edges;
  private final Map<Edge, Mention> mentions;
  private final List<Flaw> flaws;

  PriorityGraph(Regions regions, List<Edge> edges, Map<Edge, Mention> mentions, List<Flaw> flaws) {
    this.regions = regions;
    this.edges = List.copyOf(edges);
    this.mentions = mentions;
    this.flaws = List.copyOf(flaws);
  }

  /** Applies priorities to the zones. A zone that they leave undecided gets no edge. */
  public static PriorityGraph of(Regions regions, Priorities priorities) {
    return RuleReader.read(regions, priorities);
  }

  /** The graph with these edges, and those that the start implies. */
  @Internal
  public static PriorityGraph of(Regions regions, List<Edge> edges) {
    return RuleReader.read(regions, edges);
  }

  /**
   * Priorities that give this graph: one rule for each pair, or for each zone where they differ.
   */
  public Priorities toPriorities(String name) {
    Set<Edge> all = new HashSet<>(edges);
    Set<List<Robot>> pairs = new HashSet<>();
    Priorities.Builder priorities = Priorities.named(name);
    for (Edge edge : edges) {
      Robot leader = edge.leader();
      if (!edge.zone().isOpen()) {
        continue;
      }
      List<Zone> zones = regions.between(leader, edge.follower());
      if (!zones.stream().allMatch(zone -> all.contains(new Edge(zone, leader)))) {
        priorities.chainInZone(edge.zone().number(leader), leader, edge.follower());
      } else if (pairs.add(List.of(leader, edge.follower()))) {
        priorities.chain(leader, edge.follower());
      }
    }
    return priorities.build();
  }

  /** The regions whose zones it orders. */
  public Regions regions() {
    return regions;
  }

  /** The edges, in the order of the zones. */
  public List<Edge> edges() {
    return edges;
  }

  /** Whether every zone has exactly one order, and the start positions allow each one stated. */
  public boolean isComplete() {
    return edges.size() == regions.zones().size()
        && flaws.stream().allMatch(Flaw.Needless.class::isInstance);
  }

  /** Works out whether the robots can all get through, and with what margin. */
  public Verdict verdict() {
    return Feasibility.judge(regions.scenario(), edges, isComplete(), this::asWritten);
  }

  /** Begins a loop at the edge that is stated first, or else at the earliest robot. */
  private List<Edge> asWritten(List<Edge> loop) {
    Mention unstated = new Mention(Integer.MAX_VALUE, 0, 0);
    Edge first =
        Collections.min(
            loop,
            Comparator.<Edge, Mention>comparing(edge -> mentions.getOrDefault(edge, unstated))
                .thenComparingInt(edge -> regions.scenario().indexOf(edge.leader())));
    List<Edge> rotated = new ArrayList<>(loop);
    Collections.rotate(rotated, -loop.indexOf(first));
    return List.copyOf(rotated);
  }

  @Internal
  public List<Flaw> flaws() {
    return flaws;
  }

  /** Where the edge is first stated, if it is. */
  @Internal
  public Optional<Mention> mention(Edge edge) {
    return Optional.ofNullable(mentions.get(edge));
  }
}
