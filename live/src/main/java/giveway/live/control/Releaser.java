package giveway.live.control;

import static java.util.Objects.requireNonNull;

import giveway.Text;
import giveway.geometry.Pose;
import giveway.live.route.Cover;
import giveway.live.route.Route;
import giveway.live.store.SavedRobot;
import giveway.live.vda.InstantAction;
import giveway.live.vda.State;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Turns what the coordinator allows into orders. It is the only place where a base grows. */
final class Releaser {
  /**
   * A vehicle that is heard to stand for so many seconds without its last update has refused it.
   */
  private static final double REFUSAL = 5;

  private final Exchange exchange;
  private long opened;

  Optional<ReleaseWatch> watch = Optional.empty();

  /** For the watch, by robot: since when more could be released to it. */
  private final Map<LiveRobot, Instant> allowed = new HashMap<>();

  Releaser(Exchange exchange) {
    this.exchange = exchange;
  }

  /** Takes whether anything new may be released at all. */
  void attend(LiveRobot robot, Vehicle vehicle, Hazards hazards, boolean mayRelease) {
    State state = vehicle.state;
    if (state == null || !exchange.connected || robot.silent) {
      return;
    }
    if (watch.isPresent() && robot.route.releasable(hop -> true) > robot.route.base()) {
      allowed.putIfAbsent(robot, exchange.oldestState);
    }
    OrderChain order = vehicle.order;
    boolean hasAnotherOrder = !state.pending().isEmpty() && (order == null || !order.isOf(state));
    if (hasAnotherOrder
        && state.hindrance().isEmpty()
        && vehicle.contact.ask(InstantAction.CANCEL_ORDER)) {
      exchange.notices.warn(
          "cancelled",
          robot
              + " has the order '"
              + state.orderId()
              + "', which is not its present one, and is told to cancel it.");
    }
    if (hasAnotherOrder
        || robot.astray
        || vehicle.pause.isWanted()
        || vehicle.hindrance().isPresent()) {
      if (order != null) {
        order.excuse();
      }
    } else if (order == null) {
      if (mayRelease && state.staysPut()) {
        open(robot, vehicle, state, hazards);
      }
    } else if (order.isConfirmed()) {
      long end = mayRelease ? releasable(robot, hazards) : robot.route.base();
      if (end > robot.route.base()) {
        order.extendTo(end);
        robot.revision++;
        tellTheWatch(robot, order);
      }
    } else if (order.unheededFor() > REFUSAL && state.staysPut()) {
      giveUp(robot, vehicle, state);
    } else {
      order.repeat();
    }
  }

  private long releasable(LiveRobot robot, Hazards hazards) {
    Route route = robot.route;
    long end = route.releasable(hop -> hazards.inTheWayOf(robot, hop).isEmpty());
    boolean barred = end == route.passed() && route.releasable(hop -> true) > end;
    setBarred(
        robot,
        barred
            ? hazards
                .inTheWayOf(robot, route.hopTo(end + 1))
                .map(other -> "waits, since " + other + " is in its way")
            : Optional.empty());
    return end;
  }

  private void setBarred(LiveRobot robot, Optional<String> reason) {
    if (reason.isPresent() && !robot.barred) {
      exchange.notices.warn("barred", robot + " " + reason.get() + ".");
    }
    robot.barred = reason.isPresent();
  }

  /** Begins an order where the vehicle stands, if it has anything to drive. */
  private void open(LiveRobot robot, Vehicle vehicle, State state, Hazards hazards) {
    Route route = robot.route;
    route.pass(route.nextFrom(robot.point()) - 1);
    boolean ledIn = Openings.needsLeadingIn(route, robot.model, robot.pose());
    if (!ledIn && route.passed() == route.base() && releasable(robot, hazards) == route.base()) {
      return;
    }
    String id = "%s-%d-%d".formatted(robot.name(), exchange.wallClock.toEpochMilli(), opened);
    if (!ledIn) {
      route.release(route.releasable(hop -> hazards.inTheWayOf(robot, hop).isEmpty()));
    }
    SavedRobot.Opening opening =
        Openings.of(
            id, route, robot.model, robot.pose(), robot.map().orElse(null), state.lastNodeId());
    Optional<Cover> turn = Openings.turnOf(opening, route, robot.model);
    Optional<String> occupant = turn.flatMap(ground -> hazards.occupantOf(ground, robot));
    setBarred(
        robot,
        occupant.map(
            other ->
                "must turn to %s deg, and waits until %s leaves it the room"
                    .formatted(
                        Text.fixed(Math.toDegrees(Pose.wrap(requireNonNull(opening.heading()))), 0),
                        other)));
    robot.revision++;
    if (occupant.isEmpty()) {
      opened++;
      turn.ifPresent(ground -> hazards.add(robot, ground));
      vehicle.order =
          new OrderChain(
              exchange,
              vehicle.contact,
              robot,
              new SavedRobot.Chain(opening, 0, opening.zero(), false, false));
      vehicle.order.send();
      tellTheWatch(robot, vehicle.order);
    }
  }

  private void tellTheWatch(LiveRobot robot, OrderChain order) {
    Instant since = allowed.remove(robot);
    if (since != null) {
      watch.ifPresent(each -> each.released(order.opening().id(), order.saved().updateId(), since));
    }
  }

  private void giveUp(LiveRobot robot, Vehicle vehicle, State state) {
    vehicle.order = null;
    vehicle.refuses =
        robot.route.passed() < robot.route.base()
            || Openings.needsLeadingIn(robot.route, robot.model, robot.pose());
    robot.revision++;
    exchange.notices.warn(
        "refused",
        robot
            + " does not take its order, and gets a new one"
            + (state.errors().isEmpty()
                ? "."
                : ". It reports " + state.errors().get(state.errors().size() - 1)));
  }
}
