package giveway.control;

import giveway.Internal;
import giveway.geometry.Tolerances;
import giveway.region.Frontier;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The control law of Gregoire's thesis, chapter 4: a robot goes at full speed unless that crosses a
 * frontier during the step, given what the robots before it do in the same step.
 *
 * <p>On a cycle that definition is circular. Supposing that all move, and stopping robots until the
 * rest can, gives the largest set that may move together. Where the local priority graph of
 * appendix B is acyclic it is the thesis's law; no control that goes or stops gets ahead of it.
 *
 * @param shortcuts whether to use what earlier steps have proven, which changes only the speed
 */
@Internal
public record VelocityLaw(double step, boolean shortcuts) implements Law {
  public VelocityLaw(double step) {
    this(step, true);
  }

  @Override
  public List<Motion> commands(List<Driver> drivers, Predicate<Driver> braking) {
    Map<Driver, Motion> motions = new LinkedHashMap<>();
    for (Driver driver : drivers) {
      motions.put(driver, braking.test(driver) ? Motion.steady(driver.position(), 0) : go(driver));
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Map.Entry<Driver, Motion> each : motions.entrySet()) {
        if (each.getValue().speed() > 0
            && blocker(each.getKey(), each.getValue(), motions).isPresent()) {
          each.setValue(Motion.steady(each.getKey().position(), 0));
          changed = true;
        }
      }
    }
    return List.copyOf(motions.values());
  }

  /** A step at the highest speed that the limits allow. */
  public Motion go(Driver driver) {
    if (driver.halts().isAtOne()) {
      return Motion.steady(driver.position(), driver.halts().speed(step));
    }
    return driver.isThrough()
        ? Motion.steady(driver.position(), 0)
        : driver.limits().steady(driver.lowPosition(), driver.position(), step);
  }

  @Override
  public Optional<Robot> waitsFor(Driver driver) {
    return blocker(driver, go(driver), Map.of());
  }

  private Optional<Robot> blocker(Driver driver, Motion motion, Map<Driver, Motion> others) {
    double reach = motion.positionAt(step);
    for (int i = 0; i < driver.yields().size(); i++) {
      Yield each = driver.yields().get(i);
      if (shortcuts ? driver.shortcuts().isFreeUpTo(i, reach) : reach <= each.limit()) {
        continue;
      }
      double from = each.leader().lowPosition();
      Motion theirs = others.get(each.leader());
      double to = theirs == null ? from : each.leader().lowest(theirs).positionAt(step);
      if (!clears(each.frontier(), from, to, motion.position(), reach)) {
        return Optional.of(each.leader().robot());
      }
    }
    return Optional.empty();
  }

  /** Whether a follower stays behind the frontier while both robots move steadily. */
  public static boolean clears(
      Frontier frontier, double leaderFrom, double leaderTo, double from, double to) {
    // Robots that drive nose to tail must not stop each other over the last digit.
    double slack = Tolerances.ROUNDING / 2;
    if (to > frontier.at(leaderTo + slack) + slack) {
      return false;
    }
    for (int corner = frontier.cornerAfter(leaderFrom + slack);
        corner < frontier.corners() && frontier.x(corner) <= leaderTo + slack;
        corner++) {
      double share = (frontier.x(corner) - slack - leaderFrom) / (leaderTo - leaderFrom);
      if (from + (to - from) * share > frontier.y(corner) + slack) {
        return false;
      }
    }
    return true;
  }

  /** One step's travel or turn, and the width of the position interval. */
  @Override
  public double marginNeeded(Model model, Noise noise) {
    return Math.max(model.speed() + noise.speed(), model.turnSpeed()) * step
        + 2 * noise.positionError();
  }
}
