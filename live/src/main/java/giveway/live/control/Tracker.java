package giveway.live.control;

import giveway.Text;
import giveway.fleet.Recovery;
import giveway.live.route.Route;
import giveway.live.route.Spot;
import giveway.live.status.Notices;
import giveway.live.vda.Address;
import giveway.live.vda.InstantAction;
import giveway.live.vda.Position;
import giveway.live.vda.State;
import giveway.live.vda.Visualization;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * Follows the vehicles of robots by what they report: how far each has surely got, whether it still
 * has its order, and whether it is where it may be. It alone says that one is silent or astray.
 */
final class Tracker {
  /** The seconds without a state before the server asks for one, of a vehicle that is under way. */
  private static final double POLL = 1.5;

  /**
   * A vehicle must report for so many seconds that it is back home, or that it stands askew. One
   * state may be old, or of a passing moment.
   */
  private static final double SETTLING = 1;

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

  /** Takes a state of a robot's vehicle, which may be late. */
  void hear(LiveRobot robot, Vehicle vehicle, Address sender, State state) {
    if (!vehicle.contact.admit(sender, state)) {
      vehicle.homeSince = vehicle.isBackHome() ? exchange.now : vehicle.homeSince;
      return;
    }
    exchange.oldestState =
        Collections.min(List.of(exchange.oldestState, state.header().timestamp()));

    remark(robot, vehicle, state);
    robot.revision++;
    state.position().ifPresent(at -> vehicle.whereabouts.take(at, state.header().timestamp()));
    judge(robot, vehicle, state, followOrder(robot, vehicle, state));
    incidents.watchForOverlap(robot);
    if (!vehicle.astray && !vehicle.isBackHome()) {
      robot.route.locate(state.position().map(at -> at.pose().point()), !state.driving());
    }
  }

  /** Takes a position between states. It can raise an alarm, but is no proof of progress. */
  void see(LiveRobot robot, Vehicle vehicle, Visualization seen) {
    if (vehicle.state != null && vehicle.whereabouts.take(seen)) {
      if (isOff(robot, vehicle) && !mayBeRecalled(robot, seen.position())) {
        raiseAlarm(robot, vehicle, false);
      }
      incidents.watchForOverlap(robot);
    }
  }

  /** Says what is new in a state, and keeps it. */
  private void remark(LiveRobot robot, Vehicle vehicle, State state) {
    Optional<String> before = vehicle.hindrance();
    List<String> known = vehicle.state == null ? List.of() : vehicle.state.errors();
    vehicle.state = state;
    if (vehicle.silent) {
      vehicle.silent = false;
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
    }
    if (node >= route.passed()
        && node <= route.base()
        && state.position().stream()
            .allMatch(at -> route.distanceFrom(node, at.pose().point()) <= robot.tolerance)
        && hasTurnedAt(node, robot, vehicle, state)) {
      if (state.position().isEmpty()
          && (node > route.passed() || vehicle.whereabouts.map().isEmpty())) {
        vehicle.whereabouts.assume(route.spot(node));
      }
      route.pass(node);
      order.noteUnderWay();
    }
    return node > route.base();
  }

  /**
   * Others count on a robot's heading at a node that has one. So a vehicle has reached it only with
   * that heading, or once it has clearly come to rest without. Its order then ends, so that the
   * others keep clear of it as it stands, and the next order guards its turn.
   */
  private boolean hasTurnedAt(long node, LiveRobot robot, Vehicle vehicle, State state) {
    Spot spot = robot.route.spot(node);
    if (vehicle.order == null || !vehicle.order.turnsAt(node)) {
      return true;
    }
    boolean isAskew =
        state
            .position()
            .filter(at -> Openings.isAskew(robot.model, at.pose().heading(), spot.pose().heading()))
            .isPresent();
    vehicle.askewSince =
        isAskew && state.staysPut()
            ? Math.min(exchange.now, vehicle.askewSince)
            : Double.POSITIVE_INFINITY;
    if (exchange.now - vehicle.askewSince < SETTLING) {
      vehicle.ignoresHeadings &= isAskew;
      return !isAskew;
    }
    vehicle.askewSince = Double.POSITIVE_INFINITY;
    vehicle.ignoresHeadings = true;
    vehicle.order = null;
    notices.warn(
        "askew",
        "%s has not taken the heading of node %s. Others keep clear of it as it stands."
            .formatted(robot, spot.id()));
    return true;
  }

  /** Decides whether a vehicle is on its route, back at its home, or astray. */
  private void judge(LiveRobot robot, Vehicle vehicle, State state, boolean saysPastItsBase) {
    boolean isPlaced = state.position().isPresent();
    boolean isOff = saysPastItsBase || (isPlaced && isOff(robot, vehicle));
    if (isOff && state.position().filter(at -> mayBeRecalled(robot, at)).isPresent()) {
      recall(robot, vehicle, state);
      return;
    }
    vehicle.homeSince = Double.POSITIVE_INFINITY;
    if (isOff) {
      raiseAlarm(robot, vehicle, saysPastItsBase);
    } else if (vehicle.astray
        && (isPlaced || vehicle.whereabouts.map().isEmpty())
        && mayGoOn(robot, vehicle, state)) {
      endAlarm(robot, vehicle);
    }
  }

  private static boolean isOff(LiveRobot robot, Vehicle vehicle) {
    return isOnAnotherMap(robot, vehicle)
        || robot.route.distanceFromWayAhead(robot.point()) > robot.tolerance;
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

  /**
   * For a vehicle that has been put back near its base. Others may have been released up to where
   * it was known to be, so it must not be behind that. If it faces another way than its edge, it
   * needs a new order, which guards its turn.
   */
  private static boolean mayGoOn(LiveRobot robot, Vehicle vehicle, State state) {
    Route route = robot.route;
    if (route.shortfallAt(robot.point()) > route.accuracy().margin()) {
      return false;
    }
    double heading = route.spot(route.nextFrom(robot.point())).pose().heading();
    if (Openings.isAskew(robot.model, robot.pose().heading(), heading)) {
      vehicle.order = null;
      return state.staysPut();
    }
    return true;
  }

  private boolean mayBeRecalled(LiveRobot robot, Position at) {
    return robot.isHome(at) && recovery.canRecall(robot.worker);
  }

  /** Frees the ground of a vehicle that has been brought home, once it is sure to stay there. */
  private void recall(LiveRobot robot, Vehicle vehicle, State state) {
    if (!state.staysPut()) {
      vehicle.contact.ask(InstantAction.CANCEL_ORDER);
    }
    vehicle.homeSince = state.staysPut() ? Math.min(exchange.now, vehicle.homeSince) : exchange.now;
    if (exchange.now - vehicle.homeSince >= SETTLING) {
      robot.recall(recovery);
      vehicle.homeSince = Double.POSITIVE_INFINITY;
      vehicle.order = null;
      notices.note("recalled", robot + " is at its home, so the ground that it had is free again.");
      endAlarm(robot, vehicle);
    }
  }

  private void raiseAlarm(LiveRobot robot, Vehicle vehicle, boolean saysPastItsBase) {
    if (!vehicle.astray) {
      vehicle.astray = true;
      robot.revision++;
      Optional<String> wrongMap =
          vehicle.whereabouts.map().filter(map -> isOnAnotherMap(robot, vehicle));
      boolean overran =
          wrongMap.isEmpty() && robot.route.distanceFromBeyond(robot.point()) <= robot.tolerance;
      incidents.strayed(robot, saysPastItsBase || overran, wrongMap);
    }
  }

  private void endAlarm(LiveRobot robot, Vehicle vehicle) {
    if (vehicle.astray) {
      vehicle.astray = false;
      notices.note("on-route", robot + " is where it may be again, so its alarm has ended.");
    }
  }

  /** Asks a vehicle that has been quiet for its state, and notices when it has fallen silent. */
  void review(LiveRobot robot, Vehicle vehicle) {
    Contact contact = vehicle.contact;
    if (vehicle.state == null) {
      contact.poll(0);
    } else {
      contact.poll(
          Math.min(silence / 3, robot.worker.isIdle() && !vehicle.silent ? silence : POLL));
    }
    if (!vehicle.silent && (contact.isGone() || contact.quietFor() >= silence)) {
      vehicle.silent = true;
      String cause =
          contact.isGone()
              ? "has lost its connection"
              : "has not been heard for " + Text.number(silence) + " s";
      if (exchange.connected) {
        notices.warn(
            "silent",
            "%s %s. It keeps all that was released to it, and the others work round it."
                .formatted(robot, cause));
      }
    }
  }
}
