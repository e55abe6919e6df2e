package giveway.live.control;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.route.Cover;
import giveway.live.route.Hop;
import giveway.live.route.Route;
import giveway.live.route.Spot;
import giveway.live.store.SavedRobot;
import giveway.live.vda.OrderWriter;
import giveway.scenario.Model;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out how a new order begins, from where a vehicle stands on its route. */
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
   * Whether a vehicle at the last node that it has passed must first take the heading of that. One
   * that is only a little aside need not be led onto it, for which it might turn right round.
   */
  static boolean needsLeadingIn(Route route, Model model, Pose pose) {
    Spot here = route.spot(route.passed());
    return here.turns()
        && isAskew(model, pose.heading(), here.pose().heading())
        && (route.passed() == route.base() || isAt(here, pose, route));
  }

  static boolean isAt(Spot spot, Pose pose, Route route) {
    return spot.point().distanceTo(new Point(pose.x(), pose.y())) <= route.accuracy().deviation();
  }

  /** The vehicle must stand on the edge after the last node that it has passed, or at that node. */
  static SavedRobot.Opening of(
      String id, Route route, Model model, Pose pose, @Nullable String map, String lastNode) {
    long passed = route.passed();
    Spot here = route.spot(passed);
    boolean isThere = isAt(here, pose, route);
    String name = here.id() + (isThere ? "" : ASIDE);
    Pose from = isThere ? new Pose(here.pose().x(), here.pose().y(), pose.heading()) : pose;
    if (needsLeadingIn(route, model, pose)) {
      return new SavedRobot.Opening(
          id, passed - 1, name, from, here.pose().heading(), map, lastNode);
    }
    boolean asPlanned = isThere && !isAskew(model, pose.heading(), here.pose().heading());
    Double heading = asPlanned ? null : headingOn(route, from);
    boolean turns = heading != null && isAskew(model, pose.heading(), heading);
    return new SavedRobot.Opening(id, passed, name, from, turns ? heading : null, map, lastNode);
  }

  /** The heading with which a vehicle drives straight to the next node. */
  private static double headingOn(Route route, Pose from) {
    Hop next = route.hopTo(route.passed() + 1);
    Pose to = next.spot().pose();
    return isAt(next.spot(), from, route)
        ? to.heading()
        : Math.atan2(to.y() - from.y(), to.x() - from.x()) + (next.edge().backward() ? Math.PI : 0);
  }

  /** The ground of the turn with which an order begins, if that is no part of the route. */
  static Optional<Cover> turnOf(SavedRobot.Opening opening, Route route, Model model) {
    Pose from = opening.from();
    if (opening.zero() < route.passed() && opening.firstNode().endsWith(ASIDE)) {
      // On its way to the node it may face any way.
      Point at = new Point(from.x(), from.y());
      return Optional.of(
          Cover.disc(
              at,
              model.chassis().footprint().reach()
                  + at.distanceTo(route.spot(route.passed()).point())));
    }
    return Optional.ofNullable(opening.heading())
        .map(
            heading ->
                Cover.turning(
                    model.chassis().footprint(), from, new Pose(from.x(), from.y(), heading)));
  }
}
