package giveway.priority;

import giveway.Internal;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A graph under construction, for searches: edges from a fixed list are switched on and off. One
 * that is infeasible stays so whatever is added, which is what lets a search prune. It judges loops
 * just as {@link PriorityGraph#verdict} does, and leaves parking to {@link Edge#isBlocked}.
 */
@Internal
public final class PartialGraph {

  private final Advance advance;
  private final double margin;
  private final BitSet active = new BitSet();

  /**
   * Takes each zone's two edges side by side, and starts with none switched on. A loop counts as
   * feasible only with this margin, if that is above zero.
   */
  public PartialGraph(Scenario scenario, List<Edge> candidates, double margin) {
    this.margin = Math.max(margin, Feasibility.LEAST_MARGIN);

    List<Robot> robots =
        candidates.stream().flatMap(e -> Stream.of(e.leader(), e.follower())).distinct().toList();
    advance = new Advance(robots, candidates, scenario.narrowest());
  }

  public void set(int candidate, boolean on) {
    active.set(candidate, on);
  }

  /** Switches a candidate off, and on the one that is its reverse: the other of its pair. */
  public void reverse(int candidate) {
    active.clear(candidate);
    active.set(candidate ^ 1);
  }

  /** Whether the candidate closes a cycle of the edges that are on. */
  public boolean closesCycle(int candidate) {
    return advance.closesCycle(candidate, active);
  }

  public boolean isFeasible() {
    return settle().allThrough();
  }

  /** The candidates that form a loop which must deadlock; empty if the graph is feasible. */
  public List<Integer> blockingLoop() {
    Advance.Rest rest = settle();
    return rest.allThrough() ? List.of() : advance.blockingLoop(rest);
  }

  private Advance.Rest settle() {
    return advance.settle(margin, advance.starts(), active);
  }
}
