package giveway.simulation;

import giveway.Internal;
import giveway.fleet.FleetCoordinator;
import giveway.fleet.Job;
import giveway.fleet.Worker;
import giveway.geometry.Placement;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Counts the jobs and the time of fleets, simulated or real, and makes the result of their run. */
@Internal
public final class FleetAccounts {
  private final Simulation simulation;
  private final JobLog log;
  private final List<Timesheet> sheets;

  public FleetAccounts(Scenario scenario, Simulation simulation, int robots) {
    this.simulation = simulation;
    log = new JobLog(scenario.fleets());
    sheets = Stream.generate(Timesheet::new).limit(robots).toList();
  }

  public Timesheet sheet(Worker worker) {
    return sheets.get(worker.home().number());
  }

  /** Counts the seconds that a robot has stood for others at a place. */
  public void waited(Placement at, double seconds) {
    log.waited(at, seconds);
  }

  public void loading(Job job, double time) {
    log.loading(job, time);
  }

  /** Counts a job for its robot too. Returns the seconds that the robot stood on its way. */
  public double done(Job job, Worker worker, double time) {
    double held = sheet(worker).held() * simulation.step();
    done(job, time, held);
    sheet(worker).finishJob();
    return held;
  }

  /** Counts a job that is on a robot's timesheet already. */
  public void done(Job job, double time, double held) {
    log.done(job, time);
    log.delays.add(held, true);
  }

  public long jobsDone() {
    return log.jobsDone();
  }

  /** What the monitors of a run have counted by its end. */
  public record Observed(double time, long updates, int collisions, int overruns) {}

  /** The jobs that robots have now count as not through, so ask once while there are any. */
  public RunResult result(
      FleetCoordinator coordinator,
      Observed observed,
      ToDoubleFunction<Worker> distance,
      List<Stall> stalls) {
    List<FleetResult.Shift> shifts = new ArrayList<>();
    for (Worker worker : coordinator.workers()) {
      Timesheet sheet = sheet(worker);
      if (worker.job().isPresent()) {
        log.delays.add(sheet.held() * simulation.step(), false);
      }
      shifts.add(
          sheet.shift(worker.home().robot(), distance.applyAsDouble(worker), simulation.step()));
    }
    return new RunResult(
        simulation,
        new RunResult.Counts(
            observed.time, observed.updates, observed.collisions, observed.overruns),
        log.delays,
        stalls,
        new FleetResult(
            log,
            coordinator.jobsCreated(),
            observed.time,
            List.copyOf(shifts),
            coordinator.routesReplaced()));
  }
}
