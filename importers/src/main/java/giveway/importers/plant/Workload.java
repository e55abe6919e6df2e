package giveway.importers.plant;

import giveway.Cancellation;
import giveway.region.Regions;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Layout;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.simulation.FleetResult;
import giveway.simulation.Simulator;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Guesses how many jobs each fleet should get: half of what it does in a short trial with a job
 * always waiting. No formula would know how much the robots hold each other up in the aisles.
 */
final class Workload {
  private static final double SHARE = 0.5;

  /** In seconds. A trial is repeated for longer until each fleet has done enough jobs. */
  private static final List<Double> DURATIONS = List.of(240.0, 1200.0, 3600.0);

  private static final int ENOUGH_JOBS = 8;

  /** The most seconds of a repeated trial, times its robots. */
  private static final double MOST_ROBOT_SECONDS = 20_000;

  private Workload() {}

  /** Sets the rate of each crew, which must have its homes. */
  static void measure(Layout layout, List<Station> stations, List<Crew> crews) {
    int robots = crews.stream().mapToInt(Crew::size).sum();
    boolean settled = crews.isEmpty();
    for (int i = 0; !settled; i++) {
      long fewest = trial(layout, stations, crews, DURATIONS.get(i));
      settled =
          fewest >= ENOUGH_JOBS
              || i + 1 == DURATIONS.size()
              || (fewest > 0 && DURATIONS.get(i + 1) * robots > MOST_ROBOT_SECONDS);
    }
  }

  /** Sets the rates by one trial, and returns the fewest jobs that a fleet did in it. */
  private static long trial(
      Layout layout, List<Station> stations, List<Crew> crews, double duration) {
    Simulation.Builder trial = Simulation.named("Trial").duration(duration);
    Map<Fleet, Crew> fleets = new HashMap<>();
    for (Crew crew : crews) {
      Fleet fleet = crew.fleet(/* withSpares= */ false);
      Station[] work = crew.work.toArray(Station[]::new);
      fleets.put(fleet, crew);
      trial.jobs(Jobs.of(fleet).origins(work).destinations(work).always().build());
    }
    Simulation simulation = trial.build();
    Scenario scenario =
        Scenario.named("Plant")
            .layout(layout)
            .stations(stations.toArray(Station[]::new))
            .simulations(simulation)
            .build();
    Map<Fleet, FleetResult.Tally> done =
        Simulator.of(Regions.of(scenario), simulation)
            .onProgress(time -> Cancellation.check())
            .run()
            .fleet()
            .orElseThrow()
            .byFleet();
    fleets.forEach(
        (fleet, crew) -> {
          double perHour =
              SHARE * (done.containsKey(fleet) ? done.get(fleet).jobsDone() : 0) * 3600 / duration;
          crew.jobsPerHour =
              BigDecimal.valueOf(Math.max(1, perHour)).round(new MathContext(2)).doubleValue();
        });
    return done.values().stream().mapToLong(FleetResult.Tally::jobsDone).min().orElse(0);
  }
}
