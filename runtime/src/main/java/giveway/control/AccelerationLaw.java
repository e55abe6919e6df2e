package giveway.control;

import giveway.Internal;
import giveway.priority.Edge;
import giveway.region.Tolerances;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.Optional;

/**
 * The control law of Gregoire's thesis, chapter 5. A robot accelerates if one step of throttle and
 * then full braking would keep it behind every frontier while the others brake from now; otherwise
 * it brakes. From a brake-safe state this, and any harder braking, keeps every priority.
 */
@Internal
public final class AccelerationLaw {
  private AccelerationLaw() {}

  /** The driver's motion for the next step. */
  public static Motion command(Driver driver, double step) {
    Motion throttle = throttle(driver, step);
    return blocker(driver, throttle, step).isPresent() ? driver.braking() : throttle;
  }

  /** A robot that keeps the driver from accelerating, if one does. */
  public static Optional<Robot> waitsFor(Driver driver, double step) {
    return blocker(driver, throttle(driver, step), step);
  }

  private static Motion throttle(Driver driver, double step) {
    return driver.limits().fastest(driver.position(), driver.speed(), step);
  }

  private static Optional<Robot> blocker(Driver driver, Motion motion, double step) {
    Manoeuvre manoeuvre = new Manoeuvre(motion, step, driver.robot().model().braking());
    for (Driver.Yield each : driver.yields()) {
      if (!manoeuvre.staysBehind(each.frontier(), each.leader().braking())) {
        return Optional.of(each.leader().robot());
      }
    }
    return Optional.empty();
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

  /** The shortest move from rest. A loop with at least this margin cannot stall (appendix B). */
  public static double shortestMove(Model model, double step) {
    Motion throttle = Motion.of(0, 0, model.acceleration(), model.speed());
    return Motion.braking(throttle.positionAt(step), throttle.speedAt(step), model.braking())
        .stopPoint();
  }
}
