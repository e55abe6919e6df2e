package giveway.traffic;

import giveway.control.Forecast;
import giveway.control.Yield;
import giveway.geometry.Tolerances;
import giveway.network.Lane;
import giveway.network.Meeting;
import giveway.network.Route;
import giveway.network.Stretch;
import giveway.region.Frontier;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One robot on one stretch, from when it gets its place in the stretch's lane. */
final class Visit {
  final Vehicle vehicle;

  /** The stretch's number on the robot's route, and where it begins there. */
  final int stage;

  final double from;
  private final double end;
  final Stretch stretch;
  final Lane lane;

  /** On the robot's route; infinite if it needs no permission. */
  final double entryLine;

  /** The time that the robot had lost on earlier stretches. */
  private final double lostBefore;

  /** The robot before it in its lane, until this one is admitted. */
  @Nullable Visit ahead;

  /** The robot's next stretch, once it is admitted to this one. */
  @Nullable Visit next;

  /** Those that must be admitted first, since this robot will park in their way. */
  List<Visit> after = List.of();

  boolean admitted;

  /** Whether it has been refused the last room on a circuit. */
  boolean turnedAway;

  /** Which of its stretch's zones last kept it from being admitted. */
  int lastObstacle;

  /** In which step of its forecast it is likely to brake there again. */
  int lastBraking = Forecast.NEVER;

  Visit(Vehicle vehicle, Route.Stage place, int stage, double lostBefore) {
    this.vehicle = vehicle;
    this.stage = stage;
    this.lostBefore = lostBefore;
    from = place.from();
    stretch = place.stretch();
    end = from + stretch.length() + Tolerances.TOUCH;
    lane = stretch.lane();
    entryLine = place.entryLine();
  }

  /** The robot on the stretch after this one. */
  Visit onward() {
    return new Visit(vehicle, vehicle.route.stages().get(stage + 1), stage + 1, vehicle.timeLost());
  }

  /** Whether the robot is past the stretch, and every zone of it. */
  boolean isOver() {
    return vehicle.driver.lowPosition() > end || vehicle.driver.hasLeft();
  }

  /** The robot's position, counted from the beginning of the stretch. */
  double position() {
    return vehicle.progress() - from;
  }

  /** The time that the robot has lost since it got its place in this lane. */
  double timeLost() {
    return Math.max(0, vehicle.timeLost() - lostBefore);
  }

  /** A zone's frontier in the positions of the two robots. */
  Frontier frontierBehind(Visit leader, Meeting meeting) {
    return meeting.frontier().shifted(leader.from, from);
  }

  /** Whether another robot than this one is to lead in a zone that this one has not passed. */
  boolean canMeet(Visit leader, Meeting meeting) {
    return !leader.vehicle.equals(vehicle)
        && vehicle.driver.lowPosition() - from < meeting.conflict().to();
  }

  /** What this robot owes another in a zone; nothing to itself, or if either is past the zone. */
  @Nullable Yield yieldTo(@Nullable Visit leader, Meeting meeting) {
    if (leader == null || !canMeet(leader, meeting)) {
      return null;
    }
    Yield priority = new Yield(leader.vehicle.driver, frontierBehind(leader, meeting));
    return priority.isSpent() ? null : priority;
  }
}
