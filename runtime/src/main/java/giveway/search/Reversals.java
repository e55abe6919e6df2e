package giveway.search;

import giveway.ordering.Backtracker;
import giveway.ordering.Choices;
import giveway.ordering.FirstCome;
import giveway.priority.Edge;
import giveway.priority.PartialGraph;
import giveway.region.Zone;
import giveway.scenario.Scenario;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The fewest reversals that make one group feasible. Some edge of every blocking loop must be
 * reversed, so it branches on those, allowing ever more reversals until it succeeds.
 */
final class Reversals {
  private static final int NONE = -1;

  private final Scenario scenario;
  private final Choices choices;
  private final FirstCome firstCome;

  /** By zone, the edge that was given. */
  private final int[] given;

  /** By zone, the edge now; and whether the search may still reverse it. */
  private final int[] current;

  private final BitSet reversible = new BitSet();
  private final PartialGraph graph;
  private int[] best = {};

  Reversals(
      Scenario scenario,
      List<Zone> zones,
      Predicate<Edge> acceptable,
      Set<Edge> edges,
      FirstCome firstCome) {
    this.scenario = scenario;
    this.firstCome = firstCome;
    choices = new Choices(scenario, zones, acceptable);
    given = choices.where(edges::contains);
    current = new int[given.length];
    graph = choices.graph();
    for (int zone = 0; zone < given.length; zone++) {
      int edge = given[zone];
      given[zone] = edges.contains(choices.edge(edge)) ? edge : NONE;
      current[zone] = choices.isFree(zone) ? given[zone] : choices.allows(edge) ? edge : edge ^ 1;
      reversible.set(zone, choices.isFree(zone) && given[zone] != NONE);
      if (current[zone] != NONE) {
        graph.set(current[zone], true);
      }
    }
  }

  List<Edge> best() {
    return choices.edges(best);
  }

  /**
   * Finds some feasible graph to fall back on, and says whether it did. Where robots start and park
   * in each other's way, first come, first served may lead nowhere, and the given graph is nearer.
   */
  boolean findAny(Deadline deadline) {
    if (search(0, deadline.share(0.25))) {
      return true;
    }
    Backtracker any = firstCome.search(choices);
    if (any.next(deadline.share(0.3)::hasPassed)) {
      best = any.chosen();
      return true;
    }
    for (int allowed = 1; !any.isExhausted() && !deadline.hasPassed(); allowed++) {
      if (search(allowed, deadline)) {
        return true;
      }
    }
    return false;
  }

  /** Improves on that graph, and says whether the result is proven to be the best. */
  boolean findFewest(Deadline deadline) {
    if (reversals(best) == reversals(current)) {
      return true;
    }
    restoreWhatFits(deadline.share(0.2));
    for (int allowed = 0; reversals(current) + allowed < reversals(best); allowed++) {
      if (search(allowed, deadline)) {
        return true;
      }
      if (deadline.hasPassed()) {
        return false;
      }
    }
    return true;
  }

  private int reversals(int[] edges) {
    return (int)
        IntStream.range(0, edges.length)
            .filter(z -> given[z] != NONE && edges[z] != given[z])
            .count();
  }

  private void restoreWhatFits(Deadline deadline) {
    PartialGraph whole = choices.graph(best);
    for (int before = Integer.MAX_VALUE; reversals(best) < before; ) {
      before = reversals(best);
      for (int zone = 0; zone < best.length && !deadline.hasPassed(); zone++) {
        if (reversible.get(zone) && best[zone] != given[zone]) {
          whole.reverse(best[zone]);
          if (whole.isFeasible()) {
            best[zone] = given[zone];
          } else {
            whole.reverse(given[zone]);
          }
        }
      }
    }
  }

  private boolean search(int allowed, Deadline deadline) {
    if (deadline.hasPassed()) {
      return false;
    }
    List<Integer> loop = graph.blockingLoop();
    if (loop.isEmpty() && complete(deadline)) {
      return true;
    }
    // With no loop to blame, the given edges leave no room for the missing ones: any may be at
    // fault.
    int[] suspects =
        (loop.isEmpty() ? reversible.stream() : loop.stream().mapToInt(edge -> edge / 2))
            .filter(reversible::get)
            .toArray();
    boolean found = false;
    for (int i = 0; allowed > 0 && !found && i < suspects.length; i++) {
      // It stays fixed for the later branches: they need not try what this one has.
      reversible.clear(suspects[i]);
      reverse(suspects[i]);
      found = search(allowed - 1, deadline);
      reverse(suspects[i]);
    }
    Arrays.stream(suspects).forEach(reversible::set);
    return found;
  }

  private void reverse(int zone) {
    graph.reverse(current[zone]);
    current[zone] ^= 1;
  }

  /** Orders the zones that have no edge, keeping all the others, which have no blocking loop. */
  private boolean complete(Deadline deadline) {
    if (Arrays.stream(current).allMatch(edge -> edge != NONE && choices.allows(edge))) {
      best = current.clone();
      return true;
    }
    Set<Edge> excluded = new HashSet<>();
    Arrays.stream(current)
        .filter(edge -> edge != NONE)
        .forEach(edge -> excluded.add(choices.edge(edge ^ 1)));
    Backtracker rest =
        firstCome.search(new Choices(scenario, choices.zones(), edge -> !excluded.contains(edge)));
    boolean found = rest.next(deadline::hasPassed);
    if (found) {
      best = rest.chosen();
    }
    return found;
  }
}
