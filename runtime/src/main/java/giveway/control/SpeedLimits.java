package giveway.control;

import giveway.Internal;
import giveway.geometry.Path.SpeedLimit;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.List;
import java.util.Optional;

/** What a robot's top speed, its path's speed limits and its parking place allow. */
@Internal
public final class SpeedLimits {
  private final Model model;
  private final List<SpeedLimit> limits;

  /** Where the robot must have stopped: the end of its path if it parks. */
  private final double end;

  private final boolean unlimited;

  public SpeedLimits(Robot robot) {
    model = robot.model();
    limits = robot.path().limits().stream().filter(limit -> limit.speed() < model.speed()).toList();
    end = robot.parks() ? robot.path().length() : Double.POSITIVE_INFINITY;

    unlimited = limits.isEmpty() && !robot.parks();
  }

  /** The highest speed that can be held for a whole step. */
  double steady(double position, double step) {
    double speed = Math.min(at(position), (end - position) / step);
    for (SpeedLimit limit : limits) {
      if (limit.from() > position) {
        speed = Math.min(speed, Math.max(limit.speed(), (limit.from() - position) / step));
      }
    }
    return speed;
  }

  /** The highest speed allowed at a position. */
  private double at(double position) {
    for (int i = 0; i < limits.size(); i++) {
      SpeedLimit limit = limits.get(i);
      if (limit.from() <= position && position < limit.to()) {
        return limit.speed();
      }
    }
    return model.speed();
  }

  /** The most throttle for one step after which the robot can still slow for every limit. */
  Motion fastest(double position, double speed, double step) {
    if (unlimited) {
      return Motion.of(position, speed, model.acceleration(), model.speed());
    }
    double cap = at(position);
    Motion full = Motion.of(position, speed, model.acceleration(), cap);
    if (respects(full, step)) {
      return full;
    }
    double acceleration =
        Bisection.largest(
            -model.braking(),
            model.acceleration(),
            trial -> respects(Motion.of(position, speed, trial, cap), step));
    return Motion.of(position, speed, acceleration, cap);
  }

  private boolean respects(Motion motion, double step) {
    if (Double.isFinite(end) && Manoeuvre.stopPoint(motion, step, model.braking()) > end) {
      return false;
    }
    for (int i = 0; i < limits.size(); i++) {
      SpeedLimit limit = limits.get(i);
      if (limit.from() > motion.position()) {
        double position = motion.positionAt(step);
        boolean tooFast =
            motion.speedAt(step) > fastestBefore(limit, position)
                || (position > limit.from()
                    && motion.speedAt(motion.timeTo(limit.from())) > limit.speed());
        if (tooFast) {
          return false;
        }
      }
    }
    return true;
  }

  /** Where the next limit begins, or the one that holds here did; else the parking place. */
  double firstConcern(double position) {
    for (int i = 0; i < limits.size(); i++) {
      if (position < limits.get(i).to()) {
        return limits.get(i).from();
      }
    }
    return end;
  }

  /** The highest speed at a position from which the robot can keep to every limit. */
  public double highestAt(double position) {
    return limits.stream()
        .filter(limit -> position < limit.to())
        .mapToDouble(limit -> fastestBefore(limit, position))
        .reduce(model.speed(), Math::min);
  }

  /** The first limit that a robot in this state breaks, however hard it brakes. */
  public Optional<SpeedLimit> firstBroken(double position, double speed) {
    return limits.stream()
        .filter(limit -> position < limit.to())
        .filter(limit -> speed > fastestBefore(limit, position) * (1 + 1e-12))
        .findFirst();
  }

  private double fastestBefore(SpeedLimit limit, double position) {
    double distance = Math.max(0, limit.from() - position);
    return Math.sqrt(limit.speed() * limit.speed() + 2 * model.braking() * distance);
  }
}
