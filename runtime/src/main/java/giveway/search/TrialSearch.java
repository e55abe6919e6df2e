package giveway.search;

import giveway.ordering.Backtracker;
import giveway.ordering.Choices;
import giveway.priority.PartialGraph;
import java.util.function.ToDoubleFunction;

/**
 * The best graph of one group under a law with inertia. There a further priority can make a robot
 * quicker, so a partial graph bounds nothing: each graph is judged by running it, and only trying
 * them all is proof.
 */
record TrialSearch(
    Choices choices, ToDoubleFunction<int[]> cost, Incumbent best, Deadline deadline) {
  /** With more graphs than this, it does not set out to try them all. */
  private static final int MOST_TRIALS = 20_000;

  /** Reverses one edge at a time, for as long as that helps. */
  void improve() {
    for (boolean improved = best.isFound(); improved; ) {
      improved = false;
      int[] edges = best.edges();
      PartialGraph graph = choices.graph(edges);
      for (int zone = 0; zone < edges.length && !deadline.hasPassed(); zone++) {
        if (choices.isFree(zone)) {
          graph.reverse(edges[zone]);
          edges[zone] ^= 1;
          if (graph.isFeasible() && best.offer(edges, cost.applyAsDouble(edges))) {
            improved = true;
          } else {
            graph.reverse(edges[zone]);
            edges[zone] ^= 1;
          }
        }
      }
    }
  }

  /** Tries every graph if there are few enough, and says whether it did. */
  boolean tryAll() {
    if (!best.isBeatenBy(0)) {
      return true;
    }
    Backtracker graphs = new Backtracker(choices, best.edges());
    int count = 0;
    while (count <= MOST_TRIALS && graphs.next(deadline::hasPassed)) {
      count++;
    }
    if (!graphs.isExhausted()) {
      return false;
    }
    graphs.restart();
    while (graphs.next(deadline::hasPassed)) {
      best.offer(graphs.chosen(), cost.applyAsDouble(graphs.chosen()));
    }
    return graphs.isExhausted();
  }
}
