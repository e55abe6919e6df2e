package giveway.simulation;

import giveway.scenario.Robot;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** One robot's recorded positions, joined by straight lines in time. */
final class Course {
  /** How exact a recorded position is taken to be: traces carry four decimals or more. */
  static final double ROUNDING = 1e-4;

  /** The most doubt between two samples, as a share of the footprint's width. */
  private static final double MOST_DOUBT = 0.1;

  private final Robot robot;
  private final double[] times;
  private final double[] positions;

  /** Takes samples in order of time; there is one at least. */
  Course(Robot robot, double[] times, double[] positions) {
    this.robot = robot;
    this.times = times;
    this.positions = positions;
  }

  Robot robot() {
    return robot;
  }

  DoubleStream times() {
    return Arrays.stream(times);
  }

  /** It is there from its first sample to its last; for good if it parks. */
  boolean isPresent(double time) {
    return time >= times[0] && (time <= times[times.length - 1] || robot.parks());
  }

  /** Outside its samples, the nearest one's position. */
  double positionAt(double time) {
    int next = next(time);
    if (next == 0 || next == times.length) {
      return positions[Math.max(0, next - 1)];
    }
    return positions[next - 1] + (positions[next] - positions[next - 1]) * share(time, next);
  }

  /**
   * The same, but for a robot that is gone: infinite if its last sample is a step from the end, and
   * otherwise unknown, as NaN, which fails every comparison.
   */
  double progressAt(double time) {
    int last = times.length - 1;
    if (robot.parks() || time <= times[last]) {
      return positionAt(time);
    }
    double step = last == 0 ? 0 : robot.model().speed() * (times[last] - times[last - 1]);
    boolean through = positions[last] + step + ROUNDING >= robot.path().length();
    return through ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /** How far a robot that speeds up or brakes can be from the straight line between samples. */
  double doubtAt(double time) {
    int next = next(time);
    if (next == 0 || next == times.length) {
      return ROUNDING;
    }
    double share = share(time, next);
    double span = times[next] - times[next - 1];
    double hardest = Math.max(robot.model().acceleration(), robot.model().braking());
    double bow = hardest * span * span * share * (1 - share) / 2;
    double moved = positions[next] - positions[next - 1];
    return ROUNDING
        + Math.min(Math.min(bow, moved), MOST_DOUBT * robot.track().footprint().width());
  }

  private double share(double time, int next) {
    return (time - times[next - 1]) / (times[next] - times[next - 1]);
  }

  /** The first sample after the time. */
  private int next(double time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found + 1 : -found - 1;
  }
}
