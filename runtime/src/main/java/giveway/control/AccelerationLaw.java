package giveway.control;

import giveway.Internal;
import giveway.priority.Edge;
import giveway.region.Tolerances;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;

/**
 * The control law of Gregoire's thesis, chapter 5. A robot accelerates if one step of throttle and
 * then full braking would keep it behind every frontier while the others brake from now; otherwise
 * it brakes. From a brake-safe state this, and any harder braking, keeps every priority.
 *
 * @param smooth whether to take the largest acceleration that passes the same test, not the brakes
 */
@Internal
public record AccelerationLaw(double step, boolean smooth) implements Law {
  @Override
  public List<Motion> commands(List<Driver> drivers, Predicate<Driver> braking) {
    List<Motion> motions = new ArrayList<>(drivers.size());
    for (Driver driver : drivers) {
      motions.add(
          braking.test(driver) ? driver.braking() : behindFrontiers(driver, throttle(driver)));
    }
    return motions;
  }

  /** The most that the robot's own limits allow in this step. */
  public Motion throttle(Driver driver) {
    return driver.isThrough()
        ? driver.braking()
        : driver.limits().fastest(driver.position(), driver.speed(), step);
  }

  /** The throttle if it keeps every priority, and else what does. */
  public Motion behindFrontiers(Driver driver, Motion throttle) {
    return keepsPriorities(driver, throttle)
        ? throttle
        : lower(driver, throttle, motion -> keepsPriorities(driver, motion));
  }

  /** The throttle if the robot can still stop at the line after it, and else what lets it. */
  public Motion behindLine(Driver driver, Motion throttle, double line) {
    return stopPoint(driver, throttle) <= line
        ? throttle
        : lower(driver, throttle, motion -> stopPoint(driver, motion) <= line);
  }

  private Motion lower(Driver driver, Motion throttle, Predicate<Motion> safe) {
    if (!smooth) {
      return driver.braking();
    }
    DoubleFunction<Motion> with =
        acceleration ->
            Motion.of(driver.position(), driver.speed(), acceleration, throttle.finalSpeed());
    Motion motion =
        with.apply(
            Bisection.largest(
                driver.braking().acceleration(),
                throttle.acceleration(),
                trial -> safe.test(with.apply(trial))));
    // Without this a robot would creep toward a frontier for ever, by ever smaller moves.
    boolean negligible =
        driver.speed() == 0 && stopPoint(driver, motion) < driver.position() + Tolerances.TOUCH;
    return negligible ? driver.braking() : motion;
  }

  /** Where the robot comes to rest after one step of the motion, and then full braking. */
  public double stopPoint(Driver driver, Motion motion) {
    return Manoeuvre.stopPoint(motion, step, driver.deceleration());
  }

  private Manoeuvre manoeuvre(Driver driver, Motion motion) {
    return new Manoeuvre(motion, step, driver.deceleration());
  }

  @Override
  public Optional<Robot> waitsFor(Driver driver) {
    return blocker(manoeuvre(driver, throttle(driver)), driver.yields());
  }

  private boolean keepsPriorities(Driver driver, Motion motion) {
    double stop = stopPoint(driver, motion);
    if (driver.isFreeUpTo(stop)) {
      return true;
    }
    List<Driver.Yield> yields = driver.yields();
    for (int i = 0; i < yields.size(); i++) {
      Driver.Yield each = yields.get(i);
      if (driver.position() > each.cruiseUntil && stop > each.seen) {
        Motion leader = each.leader().braking();
        double limit = each.frontier().at(leader.stopPoint());
        if (stop - Manoeuvre.TIE > limit
            || !(mayCruise(driver, each, leader, limit)
                || manoeuvre(driver, motion).staysBehindOnTheWay(each.frontier(), leader))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Tests the robot at top speed, as far ahead as it could be. If that passes, it does in every
   * state behind that one and at every later step, which spares a follower most of its tests.
   */
  private boolean mayCruise(Driver driver, Driver.Yield priority, Motion leader, double limit) {
    double top = driver.robot().model().speed();

    double farthest = limit - stopPoint(driver, Motion.steady(0, top));
    boolean passes =
        farthest > driver.position() + top * step
            && Double.isFinite(farthest)
            && manoeuvre(driver, Motion.steady(farthest, top))
                .staysBehind(priority.frontier(), leader);
    if (passes) {
      priority.cruiseUntil = farthest;
    }
    return passes;
  }

  private static Optional<Robot> blocker(Manoeuvre manoeuvre, List<Driver.Yield> yields) {
    for (int i = 0; i < yields.size(); i++) {
      Driver.Yield each = yields.get(i);
      if (!each.isFreeUpTo(manoeuvre.stopPoint())
          && !manoeuvre.staysBehind(each.frontier(), each.leader().braking())) {
        return Optional.of(each.leader().robot());
      }
    }
    return Optional.empty();
  }

  /** The highest speed up to {@code most} that is brake-safe at position zero, if rest is. */
  public static double safeStartSpeed(
      Model model, double most, double line, List<Driver.Yield> yields) {
    DoublePredicate safe =
        speed -> {
          Motion stop = Motion.braking(0, speed, model.braking());
          return stop.stopPoint() <= line
              && blocker(new Manoeuvre(stop, 0, model.braking()), yields).isEmpty();
        };
    return safe.test(most) ? most : Bisection.largest(0, most, safe);
  }

  /** One step of throttle from rest, and then braking. */
  @Override
  public double marginNeeded(Model model) {
    return Manoeuvre.stopPoint(
        Motion.of(0, 0, model.acceleration(), model.speed()), step, model.braking());
  }

  /** Whether the priority is kept if both robots brake fully from their start. */
  public static boolean startsBrakeSafe(Edge edge) {
    Robot leader = edge.leader();
    Robot follower = edge.follower();
    double braking = follower.model().braking();
    double slack = Tolerances.ROUNDING;
    return new Manoeuvre(
            Motion.braking(follower.start() - slack, follower.startSpeed(), braking), 0, braking)
        .staysBehind(
            edge.frontier(),
            Motion.braking(leader.start() + slack, leader.startSpeed(), leader.model().braking()));
  }
}
