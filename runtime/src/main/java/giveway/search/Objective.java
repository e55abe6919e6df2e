package giveway.search;

import giveway.simulation.RunResult;

/** What an {@link Optimizer} makes least, in seconds. */
public enum Objective {
  /** The sum of all robots' delays. */
  DELAY,
  /** The time at which the last robot is through. */
  MAKESPAN;

  /** The cost of one robot. */
  double of(double delay, double exitTime) {
    return this == DELAY ? delay : exitTime;
  }

  /** The cost of two sets of robots together. */
  double combine(double some, double others) {
    return this == DELAY ? some + others : Math.max(some, others);
  }

  /** The cost of a run; infinite unless it succeeds. */
  double of(RunResult run) {
    return run.succeeded()
        ? run.journeys().stream()
            .mapToDouble(journey -> of(journey.delay(), journey.exitTime().orElseThrow()))
            .reduce(0, this::combine)
        : Double.POSITIVE_INFINITY;
  }
}
