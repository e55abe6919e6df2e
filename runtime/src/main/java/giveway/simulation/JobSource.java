package giveway.simulation;

import giveway.fleet.FleetCoordinator;
import giveway.fleet.Job;
import giveway.scenario.Jobs;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Makes the jobs of one source as their times come, from a random stream of its own. */
final class JobSource {
  /** A source that always has a job waiting makes no more while so many wait for a way to clear. */
  private static final int MOST_PUT_OFF = 200;

  private final Jobs jobs;
  private final Simulation simulation;
  private final List<Station> origins;
  private final List<Station> destinations;
  private final SplittableRandom random;

  /** Of a source that always has one: its jobs that no robot had at the last look. */
  private final List<Job> waiting = new ArrayList<>();

  private int made;

  /** When the next job comes; infinite if there is none. */
  private double next;

  JobSource(Simulation simulation, int number, List<Station> stations) {
    this.simulation = simulation;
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
      for (; simulation.stepsTo(next) <= step; advance()) {
        draw(next, coordinator);
      }
    } else if (step >= simulation.stepsTo(jobs.end())) {
      next = Double.POSITIVE_INFINITY;
    } else if (step >= simulation.stepsTo(next)) {
      waiting.removeIf(job -> !job.isWaiting());
      if (waiting.size() < MOST_PUT_OFF && waiting.stream().noneMatch(Job::awaitsARobot)) {
        waiting.add(draw(step * simulation.step(), coordinator));
      }
    }
  }

  private Job draw(double time, FleetCoordinator coordinator) {
    Station origin = origins.get(random.nextInt(origins.size()));
    Station destination;
    do {
      destination = destinations.get(random.nextInt(destinations.size()));
    } while (destination.equals(origin));
    return coordinator.submit(jobs.fleet(), origin, destination, time);
  }

  boolean isExhausted() {
    return next == Double.POSITIVE_INFINITY;
  }
}
