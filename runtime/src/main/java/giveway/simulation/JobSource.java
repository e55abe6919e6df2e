package giveway.simulation;

import giveway.fleet.FleetCoordinator;
import giveway.fleet.Job;
import giveway.scenario.Jobs;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** Makes the jobs of one source as their times come, from a random stream of its own. */
final class JobSource {
  /**
   * While its jobs cannot be got to, a source that always has one draws so often in a step for one
   * that can.
   */
  private static final int MOST_DRAWS = 4;

  private final Jobs jobs;
  private final Simulation simulation;
  private final List<Station> origins;
  private final List<Station> destinations;
  private final SplittableRandom random;

  /** Of a source that always has one: its jobs that no robot had at the last look. */
  private final List<Job> waiting = new ArrayList<>();

  /** The number of the last step of the simulation's duration. */
  private final long last;

  private int made;

  /** When the next job comes; infinite if there is none. */
  private double next;

  JobSource(Simulation simulation, int number, List<Station> stations, long last) {
    this.simulation = simulation;
    this.last = last;
    jobs = simulation.jobs().get(number);
    origins = jobs.originsAmong(stations);
    destinations = jobs.destinationsAmong(stations);
    random = simulation.random("jobs " + number);
    next = jobs.from();
    if (!jobs.isAlways()) {
      advance();
    }
  }

  private void advance() {
    if (jobs.rate().isPresent()) {
      double rate = jobs.rate().getAsDouble();
      next += rate == 0 ? Double.POSITIVE_INFINITY : -Math.log(1 - random.nextDouble()) / rate;
      next = next < jobs.end() ? next : Double.POSITIVE_INFINITY;
    } else {
      next = made < jobs.times().size() ? jobs.times().get(made++) : Double.POSITIVE_INFINITY;
    }
  }

  /** Submits the jobs that are due by the step with this number. */
  void submit(long step, FleetCoordinator coordinator) {
    if (!jobs.isAlways()) {
      draw(
          step,
          (origin, destination) -> coordinator.submit(jobs.fleet(), origin, destination, next));
    } else if (step > last || step >= simulation.stepsTo(jobs.end())) {
      next = Double.POSITIVE_INFINITY;
    } else if (step >= simulation.stepsTo(next)) {
      topUp(step * simulation.step(), coordinator);
    }
  }

  /** Draws the jobs that are due by a step, and drops them. */
  void skipThrough(long step) {
    if (!jobs.isAlways()) {
      draw(step, (origin, destination) -> {});
    }
  }

  private void draw(long step, BiConsumer<Station, Station> taker) {
    for (; !isExhausted() && simulation.stepsTo(next) <= Math.min(step, last); advance()) {
      Station origin = origin();
      taker.accept(origin, destinationFrom(origin));
    }
    next = step > last ? Double.POSITIVE_INFINITY : next;
  }

  private void topUp(double time, FleetCoordinator coordinator) {
    waiting.removeIf(job -> !job.isWaiting());
    for (int i = 0; i < MOST_DRAWS && waiting.stream().noneMatch(coordinator::awaitsARobot); i++) {
      Station origin = origin();
      Station destination = destinationFrom(origin);
      if (waiting.isEmpty() || coordinator.canTake(jobs.fleet(), origin, destination)) {
        waiting.add(coordinator.submit(jobs.fleet(), origin, destination, time));
      }
    }
  }

  private Station origin() {
    return origins.get(random.nextInt(origins.size()));
  }

  private Station destinationFrom(Station origin) {
    Station destination;
    do {
      destination = destinations.get(random.nextInt(destinations.size()));
    } while (destination.equals(origin));
    return destination;
  }

  boolean isExhausted() {
    return next == Double.POSITIVE_INFINITY;
  }
}
