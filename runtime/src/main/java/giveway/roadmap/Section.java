package giveway.roadmap;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Pose;
import giveway.geometry.Tolerances;
import giveway.scenario.Leg;
import giveway.scenario.Waypoint;
import java.util.Optional;

/**
 * A part of a robot's way: a leg, or a <em>stand</em> at a station or a home. A stand is a very
 * short straight in the direction in which the robot stands there, so its turns on arriving and on
 * leaving are corners like any other, and it rests between the two.
 *
 * @param leg empty for a stand
 * @param end the point at which it ends
 */
record Section(Path path, Optional<Leg> leg, Waypoint end) {
  /** Half of a stand is longer than the overhang of a region, and less than the touching depth. */
  static final double STAND = Tolerances.TOUCH;

  static Section of(Leg leg) {
    return new Section(leg.path(), Optional.of(leg), leg.to());
  }

  /** The stand at a point, for a robot that travels in this direction. */
  static Section stand(Waypoint point, double direction, boolean backward, int level) {
    PathBuilder line =
        Path.named(point.name())
            .from(
                point.place().x() - STAND / 2 * Math.cos(direction),
                point.place().y() - STAND / 2 * Math.sin(direction))
            .heading(direction)
            .straight(STAND)
            .level(level);
    return new Section((backward ? line.backward() : line).build(), Optional.empty(), point);
  }

  boolean isStand() {
    return leg.isEmpty();
  }

  boolean isBackward() {
    return !path.backward().isEmpty();
  }

  double length() {
    return path.length();
  }

  /** The direction of travel at its end. */
  double lastDirection() {
    return path.poseAt(length()).heading();
  }

  /**
   * Whether a robot that comes from another section drives back the way it came, same end first.
   */
  boolean doublesBackFrom(Section before) {
    return before.isBackward() == isBackward() && bendsFrom(before, 0.75 * Math.PI);
  }

  /** Whether a robot that comes from another section turns by more than an angle, in its travel. */
  boolean bendsFrom(Section before, double angle) {
    return Math.abs(Pose.wrap(path.poseAt(0).heading() - before.lastDirection())) > angle;
  }
}
