package giveway.traffic;

import giveway.scenario.Simulation;

/** The time of a run, in steps. */
final class Clock {
  private final double length;
  private final long latency;
  private long step;

  Clock(Simulation simulation) {
    length = simulation.step();
    latency = simulation.stepsTo(simulation.admission().latency());
  }

  long step() {
    return step;
  }

  double time() {
    return step * length;
  }

  /** How many steps a message takes. */
  long latency() {
    return latency;
  }

  void set(long now) {
    step = now;
  }
}
