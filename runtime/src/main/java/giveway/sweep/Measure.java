package giveway.sweep;

import giveway.Text;
import giveway.simulation.RunResult;
import giveway.simulation.TrafficResult;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;

/** A number that a sweep keeps of each run. The order is that of the log's columns. */
public enum Measure {
  /** How long the run lasted, in seconds. */
  TIME("time"),
  /** How many times a robot was moved by a step. */
  UPDATES("updates"),
  /** How many robots took part. */
  ARRIVED("arrived"),
  /** How many robots got through. */
  EXITED("exited"),
  /** How many robots of the traffic were still waiting at the end. */
  WAITING("waiting"),
  /** How many collisions the monitor saw. */
  COLLISIONS("collisions"),
  /** How many priorities were broken. */
  PRIORITY_VIOLATIONS("priorityViolations"),
  /** The mean delay, in seconds. */
  MEAN_DELAY("meanDelay"),
  /** The longest delay, in seconds. */
  MAX_DELAY("maxDelay"),
  /** The 95th percentile of the delays, in seconds. */
  P95_DELAY("p95Delay"),
  /** Robots through per second. */
  THROUGHPUT("throughput"),
  /** How many jobs were created. This and those that follow are zero for a run without fleets. */
  JOBS_CREATED("jobsCreated"),
  /** How many jobs were done. */
  JOBS_DONE("jobsDone"),
  /** Jobs done per hour. */
  JOBS_PER_HOUR("jobsPerHour"),
  /** The mean time from a job's creation to its loading, in seconds. */
  MEAN_WAIT("meanWait"),
  /** The mean time from a job's creation to the end of its unloading, in seconds. */
  MEAN_LEAD("meanLead"),
  /** The longest such time, in seconds. */
  MAX_LEAD("maxLead");

  private static final List<Measure> OF_FLEETS = List.of(values());
  private static final List<Measure> OF_EVERY_RUN = List.copyOf(EnumSet.range(TIME, THROUGHPUT));

  private final String id;

  Measure(String id) {
    this.id = id;
  }

  /** Its name in the log and in JSON. */
  public String id() {
    return id;
  }

  /** Those that a run has, in order. */
  static List<Measure> kept(boolean fleets) {
    return fleets ? OF_FLEETS : OF_EVERY_RUN;
  }

  BigDecimal of(RunResult result) {
    return switch (this) {
      case TIME -> Text.rounded(result.time());
      case UPDATES -> BigDecimal.valueOf(result.updates());
      case ARRIVED -> BigDecimal.valueOf(result.arrived());
      case EXITED -> BigDecimal.valueOf(result.exited());
      case WAITING -> BigDecimal.valueOf(result.traffic().map(TrafficResult::waiting).orElse(0));
      case COLLISIONS -> BigDecimal.valueOf(result.collisions());
      case PRIORITY_VIOLATIONS -> BigDecimal.valueOf(result.priorityViolations());
      case MEAN_DELAY -> Text.rounded(result.meanDelay());
      case MAX_DELAY -> Text.rounded(result.maxDelay());
      case P95_DELAY -> Text.rounded(result.delays().percentile95());
      case THROUGHPUT -> Text.rounded(result.throughput());
      case JOBS_CREATED -> BigDecimal.valueOf(result.fleet().orElseThrow().jobsCreated());
      case JOBS_DONE -> BigDecimal.valueOf(result.fleet().orElseThrow().jobsDone());
      case JOBS_PER_HOUR -> Text.rounded(result.fleet().orElseThrow().jobsPerHour());
      case MEAN_WAIT -> Text.rounded(result.fleet().orElseThrow().meanWait());
      case MEAN_LEAD -> Text.rounded(result.fleet().orElseThrow().meanLead());
      case MAX_LEAD -> Text.rounded(result.fleet().orElseThrow().maxLead());
    };
  }
}
