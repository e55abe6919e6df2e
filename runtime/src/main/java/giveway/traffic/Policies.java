package giveway.traffic;

import giveway.control.Motion;
import giveway.network.Meeting;
import giveway.scenario.Model;
import giveway.scenario.Policy;

/** The tests of the built-in policies: may this robot be admitted now? */
final class Policies {
  private Policies() {}

  static boolean accepts(Policy policy, Vehicle vehicle, Desk desk) {
    return switch (policy) {
      case FCFS -> desk.canEnter(vehicle);
      case HEADWAY -> desk.canEnter(vehicle) && leavesHeadway(vehicle.visit, desk);
      case EXACT, PLATOON -> desk.canCrossFreely(vehicle);
    };
  }

  /** The thesis's shortcut (chapter 8): times at full throttle, with no regard to braking. */
  private static boolean leavesHeadway(Visit visit, Desk desk) {
    for (Meeting meeting : visit.stretch.acrossLanes()) {
      Visit leader = desk.leaderIn(visit, meeting);
      if (leader != null
          && timeTo(visit, meeting.conflict().from()) < timeTo(leader, meeting.leaderClear())) {
        return false;
      }
    }
    return true;
  }

  private static double timeTo(Visit visit, double position) {
    Vehicle vehicle = visit.vehicle;
    Model model = vehicle.robot().model();
    return Motion.of(visit.position(), vehicle.speed(), model.acceleration(), model.speed())
            .timeTo(position)
        + vehicle
            .robot()
            .profile()
            .timeHalted(vehicle.driver.lowPosition(), visit.from + position, model.speed());
  }
}
