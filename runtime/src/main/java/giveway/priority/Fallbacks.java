package giveway.priority;

import giveway.geometry.Pose;
import giveway.geometry.Tolerances;
import giveway.region.Zone;
import giveway.scenario.Fallback;
import giveway.scenario.Robot;

/** Applies a fallback rule to a zone. */
final class Fallbacks {
  /** Headings closer than this, in radians, have no left and right. */
  private static final double PARALLEL = 1e-3;

  private Fallbacks() {}

  /** Where sides cannot decide, the nearest goes first; of two as near, the one declared first. */
  static Robot leader(Fallback rule, Zone zone) {
    Robot first = zone.first();
    Robot second = zone.second();
    int side = rule == Fallback.NEAREST_FIRST ? 0 : sideOfSecond(zone);
    if (side != 0) {
      return (side > 0) == (rule == Fallback.RIGHT_FIRST) ? second : first;
    }
    double lead = (zone.from(first) - first.start()) - (zone.from(second) - second.start());
    return lead > Tolerances.TOUCH ? second : first;
  }

  /** Where a robot enters a zone, with its direction of travel as the heading. */
  private static Pose entering(Zone zone, Robot robot) {
    Pose body = robot.track().poseAt(zone.progressFrom(robot));
    boolean turning =
        zone.progressFrom(robot)
            < robot.track().stops().leaving(zone.from(robot)) - Tolerances.TOUCH;
    boolean backward =
        robot.path().isBackwardAt(zone.from(robot) - (turning ? Tolerances.TOUCH : 0));
    return backward ? new Pose(body.x(), body.y(), body.heading() + Math.PI) : body;
  }

  /** Positive if the second robot enters the zone from the first one's right; zero if unclear. */
  private static int sideOfSecond(Zone zone) {
    Pose first = entering(zone, zone.first());
    Pose second = entering(zone, zone.second());
    double turn = second.heading() - first.heading();
    if (Math.abs(Math.sin(turn)) > PARALLEL) {
      return Math.sin(turn) > 0 ? 1 : -1;
    }
    double rightward =
        (second.x() - first.x()) * Math.sin(first.heading())
            - (second.y() - first.y()) * Math.cos(first.heading());
    boolean sideBySide = Math.cos(turn) > 0 && Math.abs(rightward) > Tolerances.TOUCH;
    return sideBySide ? (int) Math.signum(rightward) : 0;
  }
}
