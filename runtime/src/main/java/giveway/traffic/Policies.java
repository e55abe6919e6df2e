package giveway.traffic;

import giveway.control.Motion;
import giveway.scenario.Model;
import giveway.scenario.Policy;
import java.util.Deque;

/** The tests of the built-in policies: may this robot be admitted now? */
final class Policies {
  /** A robot this close in time behind the one before it, in seconds, is part of its platoon. */
  private static final double PLATOON_GAP = 1;

  private Policies() {}

  static boolean accepts(Policy policy, Vehicle vehicle, Desk desk) {
    return switch (policy) {
      case FCFS -> true;
      case HEADWAY -> leavesHeadway(vehicle, desk);
      case EXACT, PLATOON -> desk.canCrossFreely(vehicle);
    };
  }

  /** The thesis's shortcut (chapter 8): times at full throttle, with no regard to braking. */
  private static boolean leavesHeadway(Vehicle vehicle, Desk desk) {
    for (Route.Link link : vehicle.route.acrossLanes) {
      Vehicle leader = desk.leaderIn(link);
      if (leader != null
          && timeTo(vehicle, link.conflict().from())
              < timeTo(leader, link.leaderClear(vehicle.route))) {
        return false;
      }
    }
    return true;
  }

  private static double timeTo(Vehicle vehicle, double position) {
    Model model = vehicle.robot().model();
    return Motion.of(vehicle.position(), vehicle.speed(), model.acceleration(), model.speed())
        .timeTo(position);
  }

  /** Whether admitting the robot would cut into a platoon, when it is not in one itself. */
  static boolean cutsIn(Vehicle vehicle, Desk desk) {
    if (isInPlatoon(vehicle)) {
      return false;
    }
    for (Deque<Vehicle> queue : desk.queues()) {
      Vehicle next = queue.peek();
      if (next != null && desk.conflict(vehicle, next) && isInPlatoon(next)) {
        return true;
      }
    }
    return false;
  }

  /** For a robot that is next in its lane: whether it is close behind one that was admitted. */
  private static boolean isInPlatoon(Vehicle vehicle) {
    Vehicle ahead = vehicle.ahead;
    if (ahead == null || ahead.driver.hasLeft()) {
      return false;
    }
    double bodies =
        vehicle.robot().track().footprint().reach() + ahead.robot().track().footprint().reach();

    return ahead.position() - vehicle.position() - bodies
        <= PLATOON_GAP * vehicle.robot().model().speed();
  }
}
