package giveway.control;

import giveway.Internal;
import giveway.geometry.Path;
import giveway.geometry.Path.SpeedLimit;
import giveway.scenario.Model;
import java.util.List;
import java.util.Optional;

/** What a model's top speed and a path's speed limits allow. */
@Internal
public final class SpeedLimits {
  private final Model model;
  private final List<SpeedLimit> limits;

  public SpeedLimits(Model model, Path path) {
    this.model = model;
    limits = path.limits().stream().filter(limit -> limit.speed() < model.speed()).toList();
  }

  /** The highest speed allowed at a position. */
  double at(double position) {
    for (SpeedLimit limit : limits) {
      if (limit.from() <= position && position < limit.to()) {
        return limit.speed();
      }
    }
    return model.speed();
  }

  /** The most throttle for one step after which the robot can still slow for every limit. */
  Motion fastest(double position, double speed, double step) {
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
    for (SpeedLimit limit : limits) {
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
