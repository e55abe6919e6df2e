package giveway.search;

import giveway.control.AccelerationLaw;
import giveway.ordering.FirstCome;
import giveway.ordering.Groups;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.ControlLaw;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** A feasible graph that differs from a given one by as few reversed edges as can be. */
public final class Repair {
  private final PriorityGraph graph;
  private final List<Edge> reversed = new ArrayList<>();
  private final List<Edge> added = new ArrayList<>();
  private final boolean minimal;

  private Repair(PriorityGraph before, PriorityGraph after, boolean minimal) {
    graph = after;
    this.minimal = minimal;
    Set<Edge> old = new HashSet<>(before.edges());
    for (Edge edge : after.edges()) {
      if (!old.contains(edge)) {
        (old.contains(edge.reversed()) ? reversed : added).add(edge);
      }
    }
  }

  /** Searches for up to 10 s. */
  public static Optional<Repair> of(PriorityGraph graph) {
    return of(graph, Duration.ofSeconds(10));
  }

  /**
   * Reverses the fewest edges, and orders the zones that have no edge. If it can, it brings in no
   * edge that the start speeds make unsafe.
   *
   * @return nothing if no graph is feasible, or if none was found in time
   */
  public static Optional<Repair> of(PriorityGraph graph, Duration timeLimit) {
    Regions regions = graph.regions();
    Deadline deadline = Deadline.after(timeLimit, () -> {});
    FirstCome firstCome = new FirstCome(regions, ControlLaw.ACCELERATION);
    Set<Edge> given = new HashSet<>(graph.edges());
    List<Predicate<Edge>> standards =
        List.of(
            edge -> given.contains(edge) || AccelerationLaw.startsBrakeSafe(edge), edge -> true);
    List<List<Zone>> groups = Groups.forFeasibility(regions);
    List<Edge> edges = new ArrayList<>();
    boolean minimal = true;
    for (int i = 0; i < groups.size(); i++) {
      List<Zone> zones = groups.get(i);
      Optional<Reversals> search =
          standards.stream()
              .map(standard -> new Reversals(regions.scenario(), zones, standard, given, firstCome))
              .filter(each -> each.findAny(deadline))
              .findFirst();
      if (search.isEmpty()) {
        return Optional.empty();
      }
      minimal &= search.get().findFewest(deadline.share(i + 1 == groups.size() ? 1 : 0.5));
      edges.addAll(search.get().best());
    }
    return Optional.of(new Repair(graph, PriorityGraph.of(regions, edges), minimal));
  }

  /** The repaired graph, which is complete and feasible. */
  public PriorityGraph graph() {
    return graph;
  }

  /** Its edges that replace their opposites. */
  public List<Edge> reversed() {
    return Collections.unmodifiableList(reversed);
  }

  /** Its edges in zones that had none. */
  public List<Edge> added() {
    return Collections.unmodifiableList(added);
  }

  /** Whether fewer reversals are proven not to do. It is false only if time ran out. */
  public boolean minimal() {
    return minimal;
  }
}
