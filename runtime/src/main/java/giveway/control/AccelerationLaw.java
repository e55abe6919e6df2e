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
      motions.add(braking.test(driver) ? driver.braking() : command(driver));
    }
    return motions;
  }

  private Motion command(Driver driver) {
    Motion throttle = throttle(driver);
    if (blocker(driver, throttle).isEmpty()) {
      return throttle;
    }
    return smooth ? gentlest(driver, throttle) : driver.braking();
  }

  private Motion gentlest(Driver driver, Motion throttle) {
    DoubleFunction<Motion> with =
        acceleration ->
            Motion.of(driver.position(), driver.speed(), acceleration, throttle.finalSpeed());
    Motion motion =
        with.apply(
            Bisection.largest(
                driver.braking().acceleration(),
                throttle.acceleration(),
                acceleration -> blocker(driver, with.apply(acceleration)).isEmpty()));
    // Without this a robot would creep toward a frontier for ever, by ever smaller moves.
    boolean negligible =
        driver.speed() == 0
            && manoeuvre(driver, motion).stopPoint() < driver.position() + Tolerances.TOUCH;
    return negligible ? driver.braking() : motion;
  }

  @Override
  public Optional<Robot> waitsFor(Driver driver) {
    return blocker(driver, throttle(driver));
  }

  private Motion throttle(Driver driver) {
    return driver.isThrough()
        ? driver.braking()
        : driver.limits().fastest(driver.position(), driver.speed(), step);
  }

  private Manoeuvre manoeuvre(Driver driver, Motion motion) {
    return new Manoeuvre(motion, step, driver.robot().model().braking());
  }

  private Optional<Robot> blocker(Driver driver, Motion motion) {
    Manoeuvre manoeuvre = manoeuvre(driver, motion);
    for (Driver.Yield each : driver.yields()) {
      if (!manoeuvre.staysBehind(each.frontier(), each.leader().braking())) {
        return Optional.of(each.leader().robot());
      }
    }
    return Optional.empty();
  }

  /** One step of throttle from rest, and then braking. */
  @Override
  public double marginNeeded(Model model) {
    return new Manoeuvre(
            Motion.of(0, 0, model.acceleration(), model.speed()), step, model.braking())
        .stopPoint();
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
