package giveway.ordering;

import giveway.Internal;
import giveway.priority.Edge;
import giveway.priority.PartialGraph;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Visits every feasible way to order a group's zones, one at a time and in constant memory. It
 * abandons a partial graph as soon as that is infeasible.
 */
@Internal
public final class Backtracker {
  private final Choices choices;
  private final int[] preferred;
  private final PartialGraph graph;

  /** The zones in the order of decision: those with no choice first. */
  private final int[] order;

  /** By depth, how many of the zone's two edges have been tried. */
  private final int[] tried;

  /** By zone, its edge; meaningful down to the present depth. */
  private final int[] chosen;

  private int depth;

  /** The depth of the edge that closed the first cycle; the number of zones if none has. */
  private int cyclicFrom;

  private boolean exhausted;

  /** Takes, for each zone, the edge to try first. */
  public Backtracker(Choices choices, int[] preferred) {
    this.choices = choices;
    this.preferred = preferred;
    graph = choices.graph();
    order =
        IntStream.range(0, choices.size())
            .boxed()
            .sorted(Comparator.comparing(choices::isFree))
            .mapToInt(zone -> zone)
            .toArray();
    tried = new int[order.length + 1];
    chosen = new int[order.length];
    cyclicFrom = order.length;
  }

  /** Moves to the next graph. It returns false if there is none, or if time has run out. */
  public boolean next(BooleanSupplier timeIsUp) {
    if (exhausted) {
      return false;
    }
    if (depth == order.length) {
      retreat();
    }
    while (depth < order.length && !timeIsUp.getAsBoolean()) {
      if (tried[depth] < 2) {
        attemptNext();
      } else if (depth > 0) {
        retreat();
      } else {
        exhausted = true;
        return false;
      }
    }
    return depth == order.length;
  }

  /**
   * Goes toward the first graph without undoing any choice, which takes two attempts for each zone
   * at most. It returns false at a dead end or if time has run out; {@link #next} goes on from
   * there.
   */
  public boolean descend(BooleanSupplier timeIsUp) {
    while (depth < order.length && tried[depth] < 2 && !timeIsUp.getAsBoolean()) {
      attemptNext();
    }
    return depth == order.length;
  }

  private void attemptNext() {
    int edge = preferred[order[depth]] ^ tried[depth]++;
    if (!choices.allows(edge)) {
      return;
    }
    boolean closesCycle = graph.closesCycle(edge);
    graph.set(edge, true);
    if (closesCycle && !graph.isFeasible()) {
      graph.set(edge, false);
      return;
    }
    if (closesCycle) {
      cyclicFrom = Math.min(cyclicFrom, depth);
    }
    chosen[order[depth++]] = edge;
    tried[depth] = 0;
  }

  private void retreat() {
    graph.set(chosen[order[--depth]], false);
    if (cyclicFrom == depth) {
      cyclicFrom = order.length;
    }
  }

  /** Whether every graph has been visited. */
  public boolean isExhausted() {
    return exhausted;
  }

  /** Begins again, once exhausted. */
  public void restart() {
    exhausted = false;
    tried[0] = 0;
  }

  public boolean isCyclic() {
    return cyclicFrom < order.length;
  }

  public List<Edge> edges() {
    return choices.edges(chosen);
  }

  /** Each zone's edge in the present graph. */
  public int[] chosen() {
    return chosen.clone();
  }
}
