package giveway.priority;

import giveway.Internal;
import giveway.Text;
import giveway.scenario.Robot;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Whether a priority graph lets every robot through, and how much room it has to spare. */
public final class Verdict {
  private final boolean complete;
  private final List<Loop> loops;
  private final Map<Robot, Double> deadlock;
  private final Map<Robot, Double> deadlockProgress;

  Verdict(boolean complete, List<Loop> loops, Map<Robot, Double> deadlock) {
    this.complete = complete;
    this.loops = loops.stream().sorted(Comparator.comparingDouble(Loop::margin)).toList();
    deadlockProgress = Collections.unmodifiableMap(deadlock);
    Map<Robot, Double> positions = new LinkedHashMap<>(deadlock);
    positions.replaceAll((robot, progress) -> robot.track().positionAt(progress));
    this.deadlock = Collections.unmodifiableMap(positions);
  }

  /** Whether the graph is complete and proven to let every robot through. */
  public boolean feasible() {
    return complete && deadlock.isEmpty();
  }

  /** Whether the graph has a cycle. That alone is no fault. */
  public boolean cyclic() {
    return !loops.isEmpty();
  }

  /**
   * The safety margin in metres: the error in position that every robot can afford. A negative one
   * is the room that is missing. It is never above the true margin, and is empty when unbounded,
   * which is when the graph has no cycle.
   */
  public OptionalDouble margin() {
    return loops.stream().mapToDouble(Loop::margin).min();
  }

  /** The robots of the tightest loop: each goes before the next, and the last before the first. */
  public List<Robot> cycle() {
    return loops.isEmpty() ? List.of() : loops.get(0).robots();
  }

  /**
   * Where each robot that never gets through comes to rest, whether a loop or a parked robot holds
   * it.
   */
  public Map<Robot, Double> deadlock() {
    return deadlock;
  }

  /** The same by progress, which tells how far a robot at a corner has turned. */
  @Internal
  public Map<Robot, Double> deadlockProgress() {
    return deadlockProgress;
  }

  /** One loop for each group of robots that has a cycle, tightest first. */
  @Internal
  public List<Loop> loops() {
    return loops;
  }

  /** The verdict in a few words. */
  @Override
  public String toString() {
    if (!deadlock.isEmpty() && loops.stream().allMatch(Loop::feasible)) {
      return "infeasible, a parked robot is in the way";
    }
    if (loops.isEmpty() || (loops.get(0).feasible() && !complete)) {
      return complete ? "feasible, no cycle" : "not a valid set of priorities";
    }
    Loop loop = loops.get(0);
    String margin = Text.margin(loop.margin());
    return loop.feasible()
        ? "feasible, with a margin of " + margin + " on the loop " + loop
        : "infeasible, " + margin + " short on the loop " + loop;
  }
}
