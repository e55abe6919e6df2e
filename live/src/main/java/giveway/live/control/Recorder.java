package giveway.live.control;

import giveway.fleet.Activity;
import giveway.geometry.Placement;
import giveway.report.TraceWriter;
import giveway.scenario.Link;
import giveway.simulation.FleetAccounts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Counts how robots spend each step of the simulation, and writes their trace. */
final class Recorder {
  private final FleetAccounts accounts;
  private final List<LiveRobot> robots;
  private final double stepLength;
  private final Optional<TraceWriter> trace;
  private final Map<LiveRobot, Link> lastLinks = new HashMap<>();

  /** The first step that has not been counted. */
  private long next;

  Recorder(
      FleetAccounts accounts,
      List<LiveRobot> robots,
      double stepLength,
      Optional<TraceWriter> trace,
      long next) {
    this.accounts = accounts;
    this.robots = robots;
    this.stepLength = stepLength;
    this.trace = trace;
    this.next = next;
  }

  /** Counts the steps before this one, in which the robots did what they do now. */
  void countUpTo(long step) {
    if (step <= next) {
      return;
    }
    for (LiveRobot robot : robots) {
      Activity activity = robot.activity();
      accounts.sheet(robot.worker).spend(activity, step - next);
      if (activity == Activity.WAITING) {
        accounts.waited(Placement.of(robot.pose()), (double) (step - next) * stepLength);
      }
    }
    for (; trace.isPresent() && next < step; next++) {
      robots.forEach(robot -> write(robot, trace.get()));
    }
    next = step;
  }

  /** A robot with no vehicle is not on the scene. */
  private void write(LiveRobot robot, TraceWriter out) {
    Vehicle vehicle = robot.vehicle;
    if (vehicle == null) {
      return;
    }
    robot.route.link().ifPresent(link -> lastLinks.put(robot, link));
    Link link = lastLinks.get(robot);
    out.reported(
        (double) next * stepLength,
        robot.worker.driver().robot(),
        link == null ? "" : link.toString(),
        Math.max(0, robot.remote.distance()),
        vehicle.whereabouts.speed().orElse(vehicle.stands() ? 0 : robot.model.speed()),
        robot.pose());
  }
}
