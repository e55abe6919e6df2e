package giveway.simulation;

import giveway.scenario.Simulation;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What came of one run. Times are in seconds. */
public final class RunResult {
  /** How a run ended. */
  public enum Outcome {
    /**
     * Every robot got through, or traffic or fleets ran for their duration, or every job is done.
     */
    COMPLETED,
    /** Some robot can never move again, though others may flow. */
    DEADLOCK;

    /** The outcome as it is printed. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  record Counts(double time, long updates, int collisions, int priorityViolations) {}

  private final Simulation simulation;
  private final Counts counts;
  private final Delays delays;
  private final List<Stall> stalls;
  private final List<Journey> journeys;
  private final Optional<TrafficResult> traffic;
  private final List<JunctionResult> junctions;
  private final Optional<FleetResult> fleet;

  /** For a run of fleets. */
  RunResult(
      Simulation simulation, Counts counts, Delays delays, List<Stall> stalls, FleetResult fleet) {
    this.simulation = simulation;
    this.counts = counts;
    this.delays = delays;
    this.stalls = stalls;
    this.fleet = Optional.of(fleet);
    journeys = List.of();
    traffic = Optional.empty();
    junctions = List.of();
  }

  RunResult(
      Simulation simulation,
      Counts counts,
      Delays delays,
      List<Stall> stalls,
      List<Journey> journeys,
      Optional<TrafficResult> traffic,
      List<JunctionResult> junctions) {
    this.simulation = simulation;
    this.counts = counts;
    this.delays = delays;
    this.stalls = stalls;
    this.journeys = journeys;
    this.traffic = traffic;
    this.junctions = junctions;
    fleet = Optional.empty();
  }

  /** What was run, with its seed. */
  public Simulation simulation() {
    return simulation;
  }

  /** How the run ended. */
  public Outcome outcome() {
    return stalls.isEmpty() ? Outcome.COMPLETED : Outcome.DEADLOCK;
  }

  /** The robots on the scene that can never move again; there are some just if it is a deadlock. */
  public List<Stall> stalls() {
    return stalls;
  }

  /** Whether the run completed with no collision and no broken priority. */
  public boolean succeeded() {
    return stalls.isEmpty() && collisions() == 0 && priorityViolations() == 0;
  }

  /** The end of the last step. */
  public double time() {
    return counts.time;
  }

  /** The number of robot-steps on the scene. */
  public long updates() {
    return counts.updates;
  }

  /** The number of robots that took part. */
  public int arrived() {
    return delays.arrived();
  }

  /** The number of robots that reached the end of their path, to leave or to park. */
  public int exited() {
    return delays.exited();
  }

  /** That number per second. */
  public double throughput() {
    return exited() == 0 ? 0 : exited() / time();
  }

  /** The number of pairs of robots whose footprints overlapped. */
  public int collisions() {
    return counts.collisions;
  }

  /** The number of priorities that were broken. */
  public int priorityViolations() {
    return counts.priorityViolations;
  }

  /** The mean delay over all robots, through or not. */
  public double meanDelay() {
    return delays.mean();
  }

  /** The longest delay of any robot, through or not. */
  public double maxDelay() {
    return delays.max();
  }

  /** Those two, and more. */
  public Delays delays() {
    return delays;
  }

  /** Each named robot's result, in the order of the scenario; none in a run with arrivals. */
  public List<Journey> journeys() {
    return journeys;
  }

  /** Present for a run with arrivals. */
  public Optional<TrafficResult> traffic() {
    return traffic;
  }

  /**
   * Present for a run of fleets. The counts and delays here are then of jobs, not of robots: those
   * that a robot has taken, those that are done, and the time that the robot stood on the way.
   */
  public Optional<FleetResult> fleet() {
    return fleet;
  }

  /** Under a controller, each place where lanes meet; none under written priorities. */
  public List<JunctionResult> junctions() {
    return junctions;
  }
}
