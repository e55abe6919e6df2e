package giveway.traffic;

import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.SpeedLimits;
import giveway.control.Yield;
import giveway.network.Route;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import java.util.List;

/** Whether a robot that is off the scene can enter it, and at what speed. */
final class Entry {
  private Entry() {}

  /** Whether a robot at rest at the start of its path is sure to keep these priorities. */
  static boolean isClear(Model model, List<Yield> yields) {
    for (Yield each : yields) {
      if (each.limit() < model.mostNoise().positionError()) {
        return false;
      }
    }
    return true;
  }

  /** The robot at its start, at the highest speed that is safe behind these robots. */
  static Driver behind(List<Yield> yields, Vehicle vehicle) {
    Robot robot = vehicle.robot();
    Driver waiting = vehicle.driver;
    // The queue off the scene continues the lane, as in the thesis: those in it roll with the rest.
    double most =
        Math.min(
            vehicle.arrival.speed()
                + robot.model().acceleration() * vehicle.stepsSinceArrival() * vehicle.step(),
            new SpeedLimits(robot, waiting.noise()).highestAt(0));
    double speed =
        AccelerationLaw.safeStartSpeed(
            robot.model(), waiting.noise(), most, lineAhead(vehicle.route), yields);
    return new Driver(robot.copy(robot.name(), speed), waiting.noise());
  }

  /** The first line that a robot is not yet admitted at, once it is on the scene. */
  private static double lineAhead(Route route) {
    int stage = route.firstLane().entersOnAdmission() ? 1 : 0;
    return stage < route.stages().size()
        ? route.stages().get(stage).entryLine()
        : Double.POSITIVE_INFINITY;
  }
}
