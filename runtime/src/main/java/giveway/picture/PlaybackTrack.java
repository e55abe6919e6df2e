package giveway.picture;

import giveway.geometry.Chassis;
import giveway.geometry.Footprint;
import giveway.geometry.Shape;
import giveway.geometry.Stops;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.scenario.Robot;
import giveway.simulation.Snapshot;

/**
 * The track along which the player moves the robots of one model on one path. One number, the
 * progress along it, gives all their poses, so no frame between two samples leaves the track.
 *
 * <p>It is the robot's own track, but for a disc that stops to turn. A disc's turns take no
 * progress, so it is played along the track of a square.
 */
final class PlaybackTrack {
  final Robot robot;
  final Track played;

  /** The progress in each radian of a disc's turn; zero if the robot's own track is played. */
  private final double discRadius;

  PlaybackTrack(Robot robot) {
    this.robot = robot;
    Chassis own = robot.model().chassis();
    if (own.footprint().isDisc()
        && robot.track().stops().all().stream().anyMatch(stop -> stop.turn() != 0)) {
      double side = own.footprint().width();
      Chassis square =
          new Chassis(
              new Footprint(Shape.rectangle(side, side), 0),
              own.wheelbase(),
              own.carts(),
              own.slightestTurn());
      played = new Track(robot.path(), square);
      discRadius = square.turnRadius();
    } else {
      played = robot.track();
      discRadius = 0;
    }
  }

  /** Whether the robot is one body that drives forward along its path, and never halts. */
  boolean isPlain() {
    return played.bodies().size() == 1
        && robot.profile().halts().isEmpty()
        && robot.path().backward().isEmpty();
  }

  double progressOf(Snapshot seen) {
    return discRadius == 0
        ? seen.progress()
        : played.stops().leaving(seen.position()) - discRadius * Math.abs(discTurnToCome(seen));
  }

  private double discTurnToCome(Snapshot seen) {
    return robot.track().poseAt(seen.progress()).heading() - seen.pose().heading();
  }

  /** Whether the robot turns on the spot in this step, and is not held within its turn. */
  boolean isTurning(Snapshot seen) {
    if (seen.speed() != 0 || seen.isWaiting()) {
      return false;
    }
    if (discRadius > 0) {
      return discTurnToCome(seen) != 0;
    }
    Stops stops = played.stops();
    return !seen.isBraking()
        && seen.progress() < stops.leaving(seen.position()) - Tolerances.ROUNDING;
  }

  double positionAt(double progress) {
    return played.positionAt(progress);
  }

  /** The progress along the robot's own track, for that along this one. */
  double trueProgress(double progress) {
    return discRadius == 0 ? progress : positionAt(progress);
  }
}
