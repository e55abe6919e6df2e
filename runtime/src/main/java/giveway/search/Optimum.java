package giveway.search;

import giveway.priority.PriorityGraph;
import java.util.OptionalDouble;

/** The best priorities that an {@link Optimizer} found. Costs are in seconds. */
public final class Optimum {
  private final PriorityGraph graph;
  private final double cost;
  private final double firstComeCost;
  private final boolean optimal;

  Optimum(PriorityGraph graph, double cost, double firstComeCost, boolean optimal) {
    this.graph = graph;
    this.cost = cost;
    this.firstComeCost = firstComeCost;
    this.optimal = optimal;
  }

  /** The best graph that was found. */
  public PriorityGraph graph() {
    return graph;
  }

  /** The cost of a run under these priorities. */
  public double cost() {
    return cost;
  }

  /** The cost under first come, first served; empty if that run stalls. */
  public OptionalDouble firstComeCost() {
    return Double.isFinite(firstComeCost)
        ? OptionalDouble.of(firstComeCost)
        : OptionalDouble.empty();
  }

  /** Whether it is proven that no feasible graph costs less. */
  public boolean optimal() {
    return optimal;
  }
}
