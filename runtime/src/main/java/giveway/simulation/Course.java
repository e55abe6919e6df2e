package giveway.simulation;

import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Stops;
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

  // By sample, the least and the most progress that it allows. They differ within a turn, if the
  // heading is unknown.
  private final double[] least;
  private final double[] most;

  /** Takes samples in order of time; there is one at least. An unknown heading is not a number. */
  Course(Robot robot, double[] times, double[] positions, double[] headings) {
    this.robot = robot;
    this.times = times;
    this.positions = positions;
    Stops stops = robot.track().stops();
    least = stops.stretchesProgress() ? new double[times.length] : positions;
    most = stops.stretchesProgress() ? new double[times.length] : positions;
    for (int i = 0; stops.stretchesProgress() && i < times.length; i++) {
      least[i] = most[i] = stops.leaving(positions[i]);
      double from = stops.arriving(positions[i] - ROUNDING);
      double to = stops.leaving(positions[i] + ROUNDING);
      if (to - from > 3 * ROUNDING) {
        boolean known = !Double.isNaN(headings[i]);
        least[i] =
            known
                ? inTurn(from + ROUNDING, to - ROUNDING, headings[i])
                : Math.max(from + ROUNDING, robot.startProgress());
        most[i] = known ? least[i] : to - ROUNDING;
      }
    }
  }

  /** The progress at which the robot has this heading in a turn, or the nearest to it. */
  private double inTurn(double from, double to, double heading) {
    double middle = (from + to) / 2;
    double halfway = robot.track().poseAt(middle).heading();
    double turn = 2 * Pose.wrap(halfway - robot.track().poseAt(from).heading());
    double share = turn == 0 ? 0 : Pose.wrap(heading - halfway) / turn;
    return middle + Math.max(-0.5, Math.min(0.5, share)) * (to - from);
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
    return between(positions, time);
  }

  private double between(double[] values, double time) {
    int next = next(time);
    if (next == 0 || next == times.length) {
      return values[Math.max(0, next - 1)];
    }
    return values[next - 1] + (values[next] - values[next - 1]) * share(time, next);
  }

  /** The least or the most progress that it can have at that position. */
  double progressAt(double time, boolean upper) {
    Stops stops = robot.track().stops();
    double position = positionAt(time);
    if (!stops.stretchesProgress()) {
      return position;
    }
    double arriving = stops.arriving(position - ROUNDING);
    double leaving = stops.leaving(position + ROUNDING);
    if (leaving - arriving < 3 * ROUNDING) {
      return stops.leaving(position);
    }
    return Math.max(arriving, Math.min(leaving, inTurnAt(time, upper)));
  }

  /** A turn may start and stop at any time between two samples, as far as its rate allows. */
  private double inTurnAt(double time, boolean upper) {
    double steady = between(upper ? most : least, time);
    int next = next(time);
    if (next == 0 || next == times.length) {
      return steady;
    }
    double rate = robot.model().turnSpeed();
    double moved = positions[next] - positions[next - 1];
    return upper
        ? Math.max(
            steady, Math.min(most[next], most[next - 1] + moved + rate * (time - times[next - 1])))
        : Math.min(
            steady, Math.max(least[next - 1], least[next] - moved - rate * (times[next] - time)));
  }

  /**
   * The same, but for a robot that is gone: infinite if its last sample is a step from the end, and
   * otherwise unknown, as NaN, which fails every comparison.
   */
  double reachedAt(double time, boolean upper) {
    int last = times.length - 1;
    if (robot.parks() || time <= times[last]) {
      return progressAt(time, upper);
    }
    double step = last == 0 ? 0 : robot.model().speed() * (times[last] - times[last - 1]);
    boolean through = positions[last] + step + ROUNDING >= robot.path().length();
    return through ? Double.POSITIVE_INFINITY : Double.NaN;
  }

  /** Whether it has left the scene in this position. It is there while it waits at its end. */
  boolean hasLeftAt(double position) {
    Path path = robot.path();
    return !robot.parks() && position >= path.length() + (path.endsWithAWait() ? ROUNDING : 0);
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
    return ROUNDING + Math.min(Math.min(bow, moved), MOST_DOUBT * robot.track().width());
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
