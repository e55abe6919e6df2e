package giveway.live.control;

import giveway.geometry.Pose;
import giveway.live.route.Cover;
import giveway.live.route.Route;
import giveway.live.route.Spot;
import giveway.live.store.SavedRobot;
import giveway.live.vda.OrderWriter;
import giveway.scenario.Model;
import java.util.List;
import java.util.Optional;

/**
 * Works out how a new order begins, from where a vehicle stands on its route. If it must turn in a
 * way that the route does not have, its second node gives it the route's heading, and its ground is
 * guarded until it is there.
 */
final class Openings {
  /** In radians: a vehicle whose heading is off by more has a turn to make. */
  private static final double ASKEW = 2 * OrderWriter.THETA_DEVIATION;

  /** Ends the id of a first node that stands in for one of the route, where the vehicle is. */
  private static final String ASIDE = ":near";

  private Openings() {}

  /** Whether a body that has one heading covers other ground than with another. */
  static boolean isAskew(Model model, double heading, double wanted) {
    return !model.chassis().footprint().isDisc() && Math.abs(Pose.wrap(heading - wanted)) > ASKEW;
  }

  /**
   * Whether a vehicle at the last node that it has passed lacks the heading of that. One that is
   * only a little aside need not be led onto it, for which it might turn right round.
   */
  static boolean facesAnotherWay(Route route, Model model, Pose pose) {
    Spot here = route.spot(route.passed());
    return here.turns()
        && isAskew(model, pose.heading(), here.pose().heading())
        && (route.passed() == route.base() || isAt(here, pose, route));
  }

  static boolean isAt(Spot spot, Pose pose, Route route) {
    return spot.point().distanceTo(pose.point()) <= route.accuracy().deviation();
  }

  /** The vehicle must stand on the edge after the last node that it has passed, or at that node. */
  static SavedRobot.Opening of(String id, LiveRobot robot, String lastNode) {
    Route route = robot.route;
    Model model = robot.model;
    Pose pose = robot.pose();
    Spot here = route.spot(route.passed());
    boolean isThere = isAt(here, pose, route);
    Pose from = isThere ? new Pose(here.pose().x(), here.pose().y(), pose.heading()) : pose;
    boolean ledIn = robot.needsLeadingIn();
    long zero = route.passed() - (ledIn ? 1 : 0);
    Spot next = route.spot(zero + 1);
    double heading =
        isAt(next, from, route)
            ? next.pose().heading()
            : headingTo(next, from, !ledIn && route.hopTo(zero + 1).edge().backward());
    boolean turnsFirst = isAskew(model, pose.heading(), heading);
    // At a node, the route has the turn from that node's heading. Aside of one, it has none.
    boolean asPlanned =
        !ledIn
            && (isThere
                ? !turnsFirst || !isAskew(model, pose.heading(), here.pose().heading())
                : !turnsFirst && !isAskew(model, heading, route.headingTo(zero + 1)));
    return new SavedRobot.Opening(
        id,
        zero,
        here.id() + (isThere ? "" : ASIDE),
        from,
        asPlanned ? null : heading,
        robot.map().orElse(null),
        lastNode);
  }

  private static double headingTo(Spot spot, Pose from, boolean backward) {
    return Math.atan2(spot.pose().y() - from.y(), spot.pose().x() - from.x())
        + (backward ? Math.PI : 0);
  }

  /** The ground of the way to an order's second node, if that has turns which the route has not. */
  static Optional<Cover> turnOf(SavedRobot.Opening opening, Route route, Model model) {
    Double heading = opening.heading();
    if (heading == null) {
      return Optional.empty();
    }
    Pose from = opening.from();
    Pose to = route.spot(opening.zero() + 1).pose();
    return Optional.of(
        Cover.through(
            model.chassis().footprint(),
            List.of(
                from,
                new Pose(from.x(), from.y(), heading),
                new Pose(to.x(), to.y(), heading),
                to)));
  }
}
