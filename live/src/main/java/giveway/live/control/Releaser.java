package giveway.live.control;

import giveway.Text;
import giveway.geometry.Pose;
import giveway.live.route.Cover;
import giveway.live.route.Route;
import giveway.live.route.Spot;
import giveway.live.store.SavedRobot;
import giveway.live.vda.InstantAction;
import giveway.live.vda.State;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Turns what the coordinator allows into orders. It is the only place where a base grows. */
final class Releaser {
  /** A vehicle that is heard to stand for so many seconds with an order undone has refused it. */
  private static final double REFUSAL = 5;

  private final Exchange exchange;
  private long opened;
  private Optional<ReleaseWatch> watch = Optional.empty();

  /** For the watch, by robot: since when more could be released to it. */
  private final Map<LiveRobot, Instant> allowed = new HashMap<>();

  Releaser(Exchange exchange) {
    this.exchange = exchange;
  }

  void setWatch(ReleaseWatch listener) {
    watch = Optional.of(listener);
  }

  /** Takes whether anything new may be released at all. */
  void attend(LiveRobot robot, Vehicle vehicle, Hazards hazards, boolean mayRelease) {
    State state = vehicle.state;
    if (state == null || !exchange.connected || vehicle.silent) {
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
          "%s has the order '%s', which is not its present one, and is told to cancel it."
              .formatted(robot, state.orderId()));
    }
    if (hasAnotherOrder || !vehicle.takesOrders()) {
      if (order != null) {
        order.excuse();
      }
    } else if (order != null) {
      carryOn(robot, vehicle, state, order, hazards, mayRelease);
    } else if (mayRelease && state.staysPut()) {
      open(robot, vehicle, state, hazards);
    }
  }

  private void carryOn(
      LiveRobot robot,
      Vehicle vehicle,
      State state,
      OrderChain order,
      Hazards hazards,
      boolean mayRelease) {
    boolean balks =
        order.isConfirmed() ? state.orderFailed() && !state.driving() : state.staysPut();
    if (balks && order.heardFor() > REFUSAL) {
      giveUp(robot, vehicle, state);
    } else if (!order.isConfirmed()) {
      order.repeat();
    } else if (!state.orderFailed()) {
      vehicle.refusals = 0;
      long end = mayRelease ? releasable(robot, hazards) : robot.route.base();
      noteWhetherBarred(robot, end, hazards);
      if (end > robot.route.base()) {
        order.extendTo(end);
        released(robot, order);
      }
    }
  }

  private static long releasable(LiveRobot robot, Hazards hazards) {
    return robot.route.releasable(hop -> hazards.inTheWayOf(robot, hop).isEmpty());
  }

  /** Takes the last node that the robot may be released. */
  private void noteWhetherBarred(LiveRobot robot, long end, Hazards hazards) {
    Route route = robot.route;
    boolean isHeld = end == route.passed() && route.releasable(hop -> true) > end;
    setBarred(
        robot,
        isHeld
            ? hazards
                .inTheWayOf(robot, route.hopTo(end + 1))
                .map(other -> "waits, since " + other + " is in its way")
            : Optional.empty());
  }

  private void setBarred(LiveRobot robot, Optional<String> reason) {
    if (reason.isPresent() && robot.barred.isEmpty()) {
      exchange.notices.warn("barred", robot + " " + reason.get() + ".");
    }
    robot.barred = reason;
  }

  /**
   * Begins an order where the vehicle stands, if it has anything to drive, and the room to turn.
   */
  private void open(LiveRobot robot, Vehicle vehicle, State state, Hazards hazards) {
    Route route = robot.route;
    route.passUpTo(robot.point());
    if (!robot.needsLeadingIn()) {
      route.release(releasable(robot, hazards));
      if (route.base() == route.passed()) {
        noteWhetherBarred(robot, route.base(), hazards);
        vehicle.refusals = 0;
        return;
      }
    }
    robot.revision++;
    String id = "%s-%d-%d".formatted(robot.name(), exchange.wallClock.toEpochMilli(), opened);
    SavedRobot.Opening opening = Openings.of(id, robot, state.lastNodeId());
    Optional<Cover> turn = Openings.turnOf(opening, route, robot.model);
    Optional<String> occupant = turn.flatMap(ground -> hazards.occupantOf(ground, robot));
    setBarred(robot, occupant.map(other -> noRoom(route, other)));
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
      released(robot, vehicle.order);
    }
  }

  private static String noRoom(Route route, String occupant) {
    Spot here = route.spot(route.passed());
    Pose wanted = here.turns() ? here.pose() : route.spot(route.passed() + 1).pose();
    return "has no room beside %s to turn onto its way. It needs none at %s, facing %s deg"
        .formatted(
            occupant,
            Incidents.place(wanted.point()),
            Text.fixed(Math.toDegrees(Pose.wrap(wanted.heading())), 0));
  }

  private void released(LiveRobot robot, OrderChain order) {
    robot.revision++;
    Instant since = allowed.remove(robot);
    if (since != null) {
      watch.ifPresent(each -> each.released(order.opening().id(), order.saved().updateId(), since));
    }
  }

  private void giveUp(LiveRobot robot, Vehicle vehicle, State state) {
    vehicle.order = null;
    vehicle.refusals++;
    robot.revision++;
    exchange.notices.warn(
        "refused",
        robot
            + " does not follow its order, and gets a new one"
            + (state.errors().isEmpty()
                ? "."
                : ". It reports " + state.errors().get(state.errors().size() - 1)));
  }
}
