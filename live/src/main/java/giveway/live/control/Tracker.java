package giveway.live.control;

import giveway.Text;
import giveway.fleet.Recovery;
import giveway.geometry.Point;
import giveway.live.route.Route;
import giveway.live.status.Notices;
import giveway.live.vda.InstantAction;
import giveway.live.vda.State;
import giveway.live.vda.Visualization;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Follows the vehicles of robots by what they report: how far each has surely got, whether it still
 * has its order, and whether it is where it may be.
 */
final class Tracker {
  /** The seconds without a state before the server asks for one, of a vehicle that is under way. */
  private static final double POLL = 1.5;

  private final Exchange exchange;
  private final Notices notices;
  private final Recovery recovery;
  private final Incidents incidents;
  private final double silence;

  Tracker(Exchange exchange, Recovery recovery, Incidents incidents, Settings settings) {
    this.exchange = exchange;
    this.recovery = recovery;
    this.incidents = incidents;
    notices = exchange.notices;
    silence = settings.silence();
  }

  /** Takes the newest state of a robot's vehicle. */
  void hear(LiveRobot robot, Vehicle vehicle, State state) {
    exchange.oldestState =
        Collections.min(List.of(exchange.oldestState, state.header().timestamp()));
    boolean wasAskew = robot.ignoresItsHeading();
    remark(robot, vehicle, state);
    robot.revision++;
    state.position().ifPresent(at -> vehicle.whereabouts.take(at, state.header().timestamp()));
    boolean pastItsBase = followOrder(robot, vehicle, state);
    vehicle.whereabouts.assume(robot.route.spot(robot.route.passed()));
    boolean isOff = pastItsBase || isOff(robot, vehicle);
    if (isOff && isBackHome(robot, vehicle, state)) {
      isOff = !recall(robot, vehicle, state);
    }
    // A vehicle that does not know where it is cannot end an alarm.
    boolean isLost = state.position().isEmpty() && vehicle.whereabouts.map().isPresent();
    setAstray(robot, vehicle, isOff || (robot.astray && isLost), pastItsBase);
    incidents.watchForOverlap(robot);
    if (robot.astray || isLost) {
      return;
    }

    Optional<Point> at = state.position().map(each -> new Point(each.pose().x(), each.pose().y()));
    robot.route.locate(at, !state.driving());
    if (robot.ignoresItsHeading() && !wasAskew) {
      notices.warn(
          "askew",
          robot
              + " has not taken the heading of node "
              + robot.route.spot(robot.route.base()).id()
              + ". Others keep clear of it, but its next turn is not planned for.");
    }
  }

  /** Takes a position between states. It can raise an alarm, but is no proof of progress. */
  void see(LiveRobot robot, Vehicle vehicle, Visualization seen) {
    if (vehicle.state != null && vehicle.whereabouts.take(seen)) {
      setAstray(robot, vehicle, robot.astray || isOff(robot, vehicle), false);
      incidents.watchForOverlap(robot);
    }
  }

  /** Says what is new in a state, and keeps it. */
  private void remark(LiveRobot robot, Vehicle vehicle, State state) {
    Optional<String> before = vehicle.hindrance();
    List<String> known = vehicle.state == null ? List.of() : vehicle.state.errors();
    vehicle.state = state;
    if (robot.silent) {
      robot.silent = false;
      notices.note("heard", robot + " is heard again.");
    }
    if (vehicle.hindrance().isPresent() && !vehicle.hindrance().equals(before)) {
      notices.warn(
          "stopped", robot + " " + vehicle.hindrance().get() + ". The others work round it.");
    } else if (vehicle.hindrance().isEmpty() && before.isPresent()) {
      notices.note("ready", robot + " can drive again.");
    }
    state.errors().stream()
        .distinct()
        .filter(error -> !known.contains(error) && !state.hindrance().orElse("").contains(error))
        .forEach(error -> notices.warn("vehicle-error", robot + " reports " + error));
  }

  /** Returns whether the vehicle says that it has reached a node which was not released. */
  private boolean followOrder(LiveRobot robot, Vehicle vehicle, State state) {
    OrderChain order = vehicle.order;
    if (order == null) {
      return false;
    }
    Route route = robot.route;
    long node = order.reached(state).orElse(Long.MIN_VALUE);
    if (!order.holdsIn(state)) {
      vehicle.order = null;
      notices.warn(
          "order-lost", robot + " no longer has its order. It gets a new one where it stands.");
    } else if (order.isConfirmed()) {
      vehicle.refuses = false;
    }
    if (node >= route.passed()
        && node <= route.base()
        && state.position().stream()
            .allMatch(
                at ->
                    route.distanceFrom(node, new Point(at.pose().x(), at.pose().y()))
                        <= robot.tolerance)) {
      route.pass(node);
      order.noteUnderWay();
    }
    return node > route.base();
  }

  private static boolean isOff(LiveRobot robot, Vehicle vehicle) {
    return isOnAnotherMap(robot, vehicle)
        || robot.route.distanceFrom(robot.route.passed(), robot.point()) > robot.tolerance;
  }

  private static boolean isOnAnotherMap(LiveRobot robot, Vehicle vehicle) {
    Optional<String> reported = vehicle.whereabouts.map();
    Optional<String> ordered =
        vehicle.order == null ? reported : Optional.ofNullable(vehicle.order.opening().map());
    return reported.isPresent()
        && ordered.isPresent()
        && LongStream.rangeClosed(robot.route.marks().first(), robot.route.base())
            .noneMatch(node -> robot.route.spot(node).map().or(() -> ordered).equals(reported));
  }

  private boolean isBackHome(LiveRobot robot, Vehicle vehicle, State state) {
    return state.position().isPresent()
        && robot.isHome(robot.point(), vehicle.whereabouts.map())
        && recovery.canRecall(robot.worker);
  }

  /**
   * Frees the ground of a vehicle that has been brought home, once it has nothing left to drive.
   */
  private boolean recall(LiveRobot robot, Vehicle vehicle, State state) {
    if (!state.staysPut()) {
      vehicle.contact.ask(InstantAction.CANCEL_ORDER);
      return false;
    }
    recovery.recall(robot.worker);
    robot.reroute(new Route.Marks(0, 0, 0));
    vehicle.order = null;
    notices.note("recalled", robot + " is at its home, so the ground that it had is free again.");
    return true;
  }

  private void setAstray(
      LiveRobot robot, Vehicle vehicle, boolean astray, boolean saysPastItsBase) {
    if (astray && !robot.astray) {
      boolean overran =
          saysPastItsBase
              || (!isOnAnotherMap(robot, vehicle)
                  && robot.route.distanceFromHorizon(robot.point()) <= robot.tolerance);
      incidents.strayed(
          robot,
          overran,
          isOnAnotherMap(robot, vehicle) ? vehicle.whereabouts.map() : Optional.empty());
    } else if (!astray && robot.astray) {
      notices.note("on-route", robot + " is where it may be again, so its alarm has ended.");
    }
    robot.astray = astray;
  }

  /** Asks a vehicle that has been quiet for its state, and notices when it has fallen silent. */
  void review(LiveRobot robot, Vehicle vehicle) {
    Contact contact = vehicle.contact;
    if (vehicle.state == null) {
      contact.poll(0);
    } else {
      contact.poll(Math.min(silence / 3, robot.worker.isIdle() && !robot.silent ? silence : POLL));
    }
    if (!robot.silent && (contact.isGone() || contact.quietFor() >= silence)) {
      robot.silent = true;
      if (exchange.connected) {
        notices.warn(
            "silent",
            robot
                + (contact.isGone()
                    ? " has lost its connection"
                    : " has not been heard for " + Text.number(silence) + " s")
                + ". It keeps all that was released to it, and the others work round it.");
      }
    }
  }
}
