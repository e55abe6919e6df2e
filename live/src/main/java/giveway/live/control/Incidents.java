package giveway.live.control;

import giveway.Text;
import giveway.geometry.Footprint;
import giveway.geometry.Overlap;
import giveway.geometry.Placement;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.route.Route;
import giveway.live.status.Notices;
import giveway.live.store.SavedRun;
import giveway.scenario.Model;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Raises and counts the alarms of a run: vehicles that are astray, blocked, or overlap. */
final class Incidents {
  private final Notices notices;
  private final List<LiveRobot> robots;

  /** By robot: its own body, without its clearance. */
  private final List<Footprint> bodies;

  private final Set<String> collided = new LinkedHashSet<>();
  private int overruns;
  private int alarms;

  Incidents(Notices notices, List<LiveRobot> robots) {
    this.notices = notices;
    this.robots = robots;
    Map<Model, Footprint> byModel = new HashMap<>();
    bodies =
        robots.stream()
            .map(
                robot ->
                    byModel.computeIfAbsent(robot.model, model -> new Footprint(model.shapes(), 0)))
            .toList();
  }

  void resume(SavedRun run) {
    collided.addAll(run.collided());
    overruns = run.overruns();
    alarms = run.alarms();
  }

  List<String> collided() {
    return List.copyOf(collided);
  }

  int overruns() {
    return overruns;
  }

  int alarms() {
    return alarms;
  }

  static String place(Point point) {
    return "(" + Text.fixed(point.x(), 2) + ", " + Text.fixed(point.y(), 2) + ")";
  }

  /** Takes the map that it reports, if that is the fault. */
  void strayed(LiveRobot robot, boolean pastItsBase, Optional<String> map) {
    alarms++;
    overruns += pastItsBase ? 1 : 0;
    Route route = robot.route;
    String fault =
        pastItsBase
            ? "has driven past the end of its base, "
                + place(route.spot(route.base()).point())
                + ","
            : map.map(id -> "is on the map '" + id + "', where its route is not,")
                .orElse(
                    "is "
                        + Text.metres(route.distanceFromWayAhead(robot.point()))
                        + " off its route,");
    notices.alarm(
        pastItsBase ? "past-base" : "off-route",
        "%s %s at %s. It and those near it are paused. Bring it back onto its base, no further back than %s, or to its home."
            .formatted(robot, fault, place(robot.point()), place(route.sure())));
  }

  /** Takes what keeps a robot from going on. */
  void blocked(LiveRobot robot, String reason) {
    alarms++;
    notices.alarm("blocked", robot + " " + reason + ".");
  }

  /** Compares where a robot's vehicle says that it is with what the others last said. */
  void watchForOverlap(LiveRobot robot) {
    Footprint own = bodies.get(robot.worker.home().number());
    Pose at = robot.pose();
    for (int i = 0; i < robots.size(); i++) {
      LiveRobot other = robots.get(i);
      Pose there = other.pose();
      double reach = own.reach() + bodies.get(i).reach();
      if (Math.abs(there.x() - at.x()) < reach
          && Math.abs(there.y() - at.y()) < reach
          && other.vehicle != null
          && !other.equals(robot)
          && other.level() == robot.level()
          && Overlap.deeperThan(
              robot.route.accuracy().sag(),
              own,
              Placement.of(at),
              bodies.get(i),
              Placement.of(there))
          && collided.add(
              String.join(" and ", new TreeSet<>(Set.of(robot.name(), other.name()))))) {
        alarms++;
        notices.alarm(
            "overlap",
            "%s and %s report that they overlap, at %s."
                .formatted(robot, other, place(robot.point())));
      }
    }
  }
}
