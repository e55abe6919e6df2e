package giveway.search;

import giveway.ordering.Choices;

/** The best graph so far for one group, as each zone's edge. */
final class Incumbent {
  /** Costs closer than this, in seconds, are the same. */
  private static final double SAME = 1e-7;

  private int[] edges;
  private double cost = Double.POSITIVE_INFINITY;

  /** Until a graph is offered, its edges are merely ones that are allowed. */
  Incumbent(Choices choices) {
    edges = choices.anyAllowed();
  }

  boolean isFound() {
    return Double.isFinite(cost);
  }

  int[] edges() {
    return edges.clone();
  }

  double cost() {
    return cost;
  }

  boolean isBeatenBy(double other) {
    return other < cost - SAME;
  }

  /** Takes the graph if it is better, and says whether it was. */
  boolean offer(int[] otherEdges, double otherCost) {
    boolean better = isBeatenBy(otherCost);
    if (better) {
      edges = otherEdges.clone();
      cost = otherCost;
    }
    return better;
  }
}
