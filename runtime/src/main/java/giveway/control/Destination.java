package giveway.control;

import giveway.Internal;
import giveway.geometry.Tolerances;
import giveway.region.Frontier;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;

/**
 * Decides when one robot has left the scene or has parked. Control, the plant, the monitors and the
 * checks all take that answer from here, so they cannot disagree over a rounding error.
 */
@Internal
public final class Destination {
  private final Robot robot;
  private final Estimate known;

  Destination(Robot robot, Estimate known) {
    this.robot = robot;
    this.known = known;
    known.through = robot.startsParked();
  }

  /** How far short of where it must stop a robot with this noise may be known to be, at rest. */
  public static double parkingDoubt(Model model, Noise noise, double step) {
    return AccelerationLaw.shortestMove(model, noise, step) + 2 * noise.positionError();
  }

  /** Whether a robot that may need until this position to stop could miss its parking place. */
  public static boolean isOvershot(Robot robot, double stopPoint) {
    boolean neverMoves = robot.startsParked() && robot.startSpeed() == 0;
    return robot.parks() && !neverMoves && stopPoint > robot.track().length() + Tolerances.TIE;
  }

  boolean hasLeft() {
    return known.through && !robot.parks();
  }

  /** Whether, once it is through, the robot holds nobody at this frontier any more. */
  boolean isClearOf(Frontier frontier) {
    return !robot.parks() || !frontier.isBlockedFrom(known.low);
  }

  /** After a step. Without noise the interval is the body, and that settles it. */
  void moved(Motion command) {
    boolean atTheEnd = robot.track().endsBy(known.high);
    double end = robot.track().length();
    if (atTheEnd && known.exact) {
      known.through = true;
      known.low = known.high = robot.parks() ? end : Math.max(end, known.high);
    }
    // A speed that was set for the step ends with it; one that was braked is zero but for rounding.
    if (atTheEnd && robot.parks() && (known.exact || command.acceleration() == 0)) {
      known.lowSpeed = known.highSpeed = 0;
    }
  }

  /**
   * After a reading, under noise. A robot leaves when its body does, wherever its interval is. It
   * has parked when it is sure to stand, and as near to its place as its sensors can bring it.
   */
  void sensed(boolean bodyAtTheEnd, double step) {
    known.through |=
        robot.parks()
            ? known.highSpeed == 0
                && isNear(step)
                && known.high - known.low <= 2 * known.noise.positionError() + Tolerances.TOUCH
            : bodyAtTheEnd;
  }

  /** Whether the upper end of its interval is within one shortest move of a parking place. */
  boolean isNear(double step) {
    return robot.parks()
        && known.high
            >= robot.track().length()
                - AccelerationLaw.shortestMove(robot.model(), known.noise, step);
  }
}
