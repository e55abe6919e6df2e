package giveway.picture;

import giveway.Text;
import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Stops;
import giveway.scenario.Robot;
import giveway.scenario.Waypoint;
import java.util.List;
import java.util.Optional;

/**
 * A robot to draw at some progress, and whether it is stuck there.
 *
 * @param home present for a robot of a fleet, which stands there
 */
record PlacedRobot(Robot robot, double progress, boolean stuck, Optional<Waypoint> home) {
  PlacedRobot(Robot robot, double progress, boolean stuck) {
    this(robot, progress, stuck, Optional.empty());
  }

  /** The same robot, drawn as a stuck one is. */
  PlacedRobot blamed() {
    return new PlacedRobot(robot, progress, true, home);
  }

  static PlacedRobot atStart(Robot robot) {
    return new PlacedRobot(robot, robot.startProgress(), false);
  }

  Pose pose() {
    return robot.track().poseAt(progress);
  }

  /** That of its own body, and then those of its carts. */
  List<Pose> poses() {
    return robot.track().bodies().stream().map(body -> body.poseAt(progress)).toList();
  }

  int level() {
    return levelOf(0);
  }

  /** The level of one of its bodies, by their order in {@link #poses}. */
  int levelOf(int body) {
    Path path = robot.path();
    double position = robot.track().positionAt(progress);
    double behind = body == 0 ? 0 : robot.model().carts().get(body - 1).behind();
    return path.levelAt(position + (path.isBackwardAt(position) ? behind : -behind));
  }

  /** Gives "a at 4.00 m on Pick", and how far it has turned if it is within a turn. */
  String describe() {
    if (home.isPresent()) {
      return robot + " at its home, " + home.get();
    }
    String place =
        robot + " at " + Text.metres(robot.track().positionAt(progress)) + " on " + robot.path();
    for (Stops.Stop stop : robot.track().stops().all()) {
      if (stop.from() < progress && progress < stop.to()) {
        double share = (progress - stop.from()) / (stop.to() - stop.from());
        return "%s, %s into its turn of %s"
            .formatted(place, Captions.degrees(share * stop.turn()), Captions.degrees(stop.turn()));
      }
    }
    return place;
  }
}
