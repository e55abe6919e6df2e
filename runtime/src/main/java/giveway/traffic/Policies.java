package giveway.traffic;

import giveway.control.Motion;
import giveway.scenario.Model;
import giveway.scenario.Policy;

/** The tests of the built-in policies: may this robot be admitted now? */
final class Policies {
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
}
