package giveway.simulation;

import giveway.scenario.Simulation;
import java.util.List;
import java.util.Locale;

/** What came of one run. Times are in seconds. */
public final class RunResult {
  /** How a run ended. */
  public enum Outcome {
    /** Every robot got through. */
    COMPLETED,
    /** Some robots did not, and none can move again. */
    DEADLOCK;

    /** The outcome as it is printed. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Simulation simulation;
  private final double time;
  private final long updates;
  private final int collisions;
  private final int priorityViolations;
  private final List<Journey> journeys;

  RunResult(
      Simulation simulation,
      double time,
      long updates,
      int collisions,
      int priorityViolations,
      List<Journey> journeys) {
    this.simulation = simulation;
    this.time = time;
    this.updates = updates;
    this.collisions = collisions;
    this.priorityViolations = priorityViolations;
    this.journeys = List.copyOf(journeys);
  }

  public Simulation simulation() {
    return simulation;
  }

  public Outcome outcome() {
    return exited() == arrived() ? Outcome.COMPLETED : Outcome.DEADLOCK;
  }

  /** Whether the run completed with no collision and no broken priority. */
  public boolean succeeded() {
    return outcome() == Outcome.COMPLETED && collisions == 0 && priorityViolations == 0;
  }

  /** The end of the last step. */
  public double time() {
    return time;
  }

  /** The number of robot-steps on the scene. */
  public long updates() {
    return updates;
  }

  /** The number of robots that took part. */
  public int arrived() {
    return journeys.size();
  }

  /** The number of robots that reached the end of their path, to leave or to park. */
  public int exited() {
    return (int) journeys.stream().filter(journey -> journey.exitTime().isPresent()).count();
  }

  /** The number of pairs of robots whose footprints overlapped. */
  public int collisions() {
    return collisions;
  }

  /** The number of priorities that were broken. */
  public int priorityViolations() {
    return priorityViolations;
  }

  /** The mean delay over all robots, through or not. */
  public double meanDelay() {
    return journeys.stream().mapToDouble(Journey::delay).average().orElse(0);
  }

  public double maxDelay() {
    return journeys.stream().mapToDouble(Journey::delay).max().orElse(0);
  }

  /** Each robot's result, in the order of the scenario. */
  public List<Journey> journeys() {
    return journeys;
  }
}
