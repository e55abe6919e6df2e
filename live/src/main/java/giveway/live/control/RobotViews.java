package giveway.live.control;

import giveway.fleet.Activity;
import giveway.fleet.FleetCoordinator;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.route.Hop;
import giveway.live.route.Route;
import giveway.live.status.Overview;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Makes what the page shows of a robot. */
final class RobotViews {
  private RobotViews() {}

  static Overview.RobotView of(LiveRobot robot, FleetCoordinator coordinator, JobDesk desk) {
    Route route = robot.route;
    Vehicle vehicle = robot.vehicle;
    List<Pose> bodies = new ArrayList<>(List.of(robot.pose()));
    bodies.addAll(route.cartsAt(robot.point()));
    List<Hop> ahead = route.ahead();
    int behind =
        robot.isAstray()
            ? 0
            : (int) Math.max(0, route.nextFrom(robot.point()) - route.passed() - 1);
    return new Overview.RobotView(
        robot.name(),
        robot.model,
        vehicle == null ? "" : vehicle.name(),
        vehicle == null ? "" : vehicle.contact.version(),
        robot.condition(),
        robot.activity(),
        List.copyOf(bodies),
        robot.level(),
        line(
            robot.isAstray() ? route.spot(route.passed()).point() : robot.point(),
            ahead.subList(behind, ahead.size())),
        line(route.spot(route.base()).point(), route.horizon()),
        robot.activity() == Activity.WAITING
            ? coordinator.inTheWayOf(robot.worker).map(other -> other.home().robot())
            : Optional.empty(),
        desk.idOf(robot.worker),
        robot.worker.isLoaded());
  }

  private static List<Point> line(Point from, List<Hop> hops) {
    return hops.isEmpty()
        ? List.of()
        : Stream.concat(Stream.of(from), hops.stream().map(hop -> hop.spot().point())).toList();
  }
}
