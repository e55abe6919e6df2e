package giveway.picture;

import static java.util.Objects.requireNonNull;

import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Snapshot;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * For each robot, the steps that it spends on each activity, in columns of equal time. When the run
 * outgrows the columns, each two are joined.
 */
final class ActivityLog {
  private static final int KINDS = ActivityInk.values().length;

  private final Map<String, int[]> counts = new LinkedHashMap<>();
  private final double step;
  private final int most;
  private long stepsPerColumn;
  private long steps;

  /** Takes the robots to keep, and the most columns for each. */
  ActivityLog(Simulation simulation, List<Robot> robots, int columns) {
    step = simulation.step();
    most = columns + columns % 2;
    stepsPerColumn =
        Math.max(1, (simulation.stepsTo(simulation.duration().orElse(0)) + most - 1) / most);
    robots.forEach(robot -> counts.put(robot.name(), new int[most * KINDS]));
  }

  void observe(Snapshot seen) {
    int[] own = counts.get(seen.robot().name());
    if (own == null) {
      return;
    }
    long now = Math.round(seen.time() / step);
    steps = now + 1;
    if (now / stepsPerColumn >= most) {
      counts.values().forEach(ActivityLog::join);
      stepsPerColumn *= 2;
    }
    own[
        (int) (now / stepsPerColumn) * KINDS
            + ActivityInk.of(seen.duty().orElseThrow().activity()).number()]++;
  }

  private static void join(int[] row) {
    for (int i = 0; i < row.length / 2; i++) {
      int from = i + i / KINDS * KINDS;
      row[i] = row[from] + row[from + KINDS];
    }
    Arrays.fill(row, row.length / 2, row.length, 0);
  }

  List<String> robots() {
    return List.copyOf(counts.keySet());
  }

  /** How many columns the run has reached. */
  int columns() {
    return (int) ((steps + stepsPerColumn - 1) / stepsPerColumn);
  }

  /** The seconds in a column. */
  double span() {
    return stepsPerColumn * step;
  }

  /**
   * The share of a column that a robot spent on an activity, and on those before it in the stack.
   */
  double shareUpTo(String robot, int column, ActivityInk activity) {
    int[] own = requireNonNull(counts.get(robot));
    int part = 0;
    int whole = 0;
    for (int kind = 0; kind < KINDS; kind++) {
      whole += own[column * KINDS + kind];
      part = kind <= activity.number() ? whole : part;
    }
    return (double) part / whole;
  }
}
