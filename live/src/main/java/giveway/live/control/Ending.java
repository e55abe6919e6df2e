package giveway.live.control;

import giveway.fleet.Activity;
import giveway.simulation.RunResult;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Decides when a run has done its work, and when its server may end. */
final class Ending {
  private final Exchange exchange;
  private final List<LiveRobot> robots;
  private final double patience;

  /** The result, for as long as all work is done. */
  private Optional<RunResult> result = Optional.empty();

  /** When the work was done, or since then a robot last had a way to drive. */
  private double activeAt;

  /** A vehicle that cannot get home is waited for so many seconds. */
  Ending(Exchange exchange, List<LiveRobot> robots, double patience) {
    this.exchange = exchange;
    this.robots = robots;
    this.patience = patience;
  }

  /** Takes whether no job is open or will come, and what makes the result. */
  void review(boolean noMoreJobs, Supplier<RunResult> figures) {
    boolean allDone = noMoreJobs && robots.stream().allMatch(robot -> robot.remote.hasNoWork());
    if (!allDone) {
      result = Optional.empty();
    } else if (result.isEmpty()) {
      result = Optional.of(figures.get());
      activeAt = exchange.now;
      exchange.notices.note(
          "finished",
          "All jobs are done. The server ends when the vehicles are home, or can get no further.");
    } else if (robots.stream().anyMatch(robot -> robot.activity() == Activity.DRIVING)) {
      activeAt = exchange.now;
    }
  }

  Optional<RunResult> result() {
    return result;
  }

  /** How many robots do not rest at home. */
  long underWay() {
    return robots.stream().filter(robot -> !robot.worker.isIdle() || robot.isAstray()).count();
  }

  boolean isOver() {
    return result.isPresent() && (underWay() == 0 || exchange.now - activeAt >= patience);
  }
}
