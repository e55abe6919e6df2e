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

  /** Positive if the second robot enters the zone from the first one's right; zero if unclear. */
  private static int sideOfSecond(Zone zone) {
    Pose first = zone.first().poseAt(zone.from(zone.first()));
    Pose second = zone.second().poseAt(zone.from(zone.second()));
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
