package giveway.simulation;

import giveway.geometry.Point;
import giveway.scenario.Fleet;
import java.util.List;
import java.util.Map;

/** What a run of fleets gives beyond its {@link RunResult}. Times are in seconds. */
public final class FleetResult {
  /**
   * How one robot spent the run. The four times add up to the run's.
   *
   * @param jobs how many it finished
   * @param distance the metres that it drove
   * @param waiting the time that it stood on its way, for others or broken down
   * @param working the time that it loaded and unloaded
   * @param idle the time that it rested at home
   */
  public record Shift(
      String name,
      int jobs,
      double distance,
      double driving,
      double waiting,
      double working,
      double idle) {}

  /** The time that robots stood for others at one place, to the nearest metre. */
  public record Waiting(Point place, double time) {}

  /** The figures of the same names as the whole result has, for the jobs of one fleet. */
  public record Tally(long jobsDone, double meanWait, double meanLead, double maxLead) {}

  private final JobLog log;
  private final long created;
  private final double time;
  private final List<Shift> robots;
  private final long routesReplaced;

  FleetResult(JobLog log, long created, double time, List<Shift> robots, long routesReplaced) {
    this.log = log;
    this.created = created;
    this.time = time;
    this.robots = robots;
    this.routesReplaced = routesReplaced;
  }

  /** How many jobs were created. */
  public long jobsCreated() {
    return created;
  }

  /** How many were unloaded. */
  public long jobsDone() {
    return log.jobsDone();
  }

  /** That number for each hour of the run. */
  public double jobsPerHour() {
    return jobsDone() == 0 ? 0 : 3600 * jobsDone() / time;
  }

  /**
   * From a job's creation to the beginning of its loading, over the jobs that got so far; else
   * zero.
   */
  public double meanWait() {
    return log.tally().meanWait;
  }

  /** From a job's creation to the end of its unloading, over the jobs that are done; else zero. */
  public double meanLead() {
    return log.tally().meanLead;
  }

  /** The longest of those times. */
  public double maxLead() {
    return log.tally().maxLead;
  }

  /** For each fleet of the scenario, in order. */
  public Map<Fleet, Tally> byFleet() {
    return log.tallies();
  }

  /** Each robot, fleet by fleet. */
  public List<Shift> robots() {
    return robots;
  }

  /** Where robots waited for a second or more, from the longest wait. */
  public List<Waiting> waiting() {
    return log.waiting();
  }

  /** How many ways of a replaced router could not be taken, so that the quickest was. */
  public long routesReplaced() {
    return routesReplaced;
  }
}
