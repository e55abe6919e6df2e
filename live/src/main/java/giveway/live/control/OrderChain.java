package giveway.live.control;

import giveway.live.route.Cover;
import giveway.live.route.Hop;
import giveway.live.route.Route;
import giveway.live.route.Spot;
import giveway.live.store.SavedRobot;
import giveway.live.vda.Order;
import giveway.live.vda.State;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One order and its updates, for as long as the vehicle keeps it. A late copy of an update can do
 * no harm, as one of an earlier order could. Each update is sent until the vehicle reports it, and
 * only then the next, so that each begins at the end of the base that the vehicle has.
 */
final class OrderChain {
  /** The seconds before an update is first sent again, and the most between two copies. */
  private static final double FIRST_REPEAT = 0.5;

  private static final double LAST_REPEAT = 2;

  /** A vehicle that is not at a node is led there at this share of its speed. */
  private static final double CREEPING = 0.25;

  private final Exchange exchange;
  private final Contact contact;
  private final Route route;
  private final Model model;
  private final double tolerance;
  private final SavedRobot.Opening opening;
  private long updateId;
  private long stitch;
  private boolean confirmed;

  /** The last update; null if it is confirmed, or an earlier server made it. */
  private @Nullable Order open;

  /** The ground of the turn with which it begins, until the vehicle has made that. */
  private Optional<Cover> openingTurn;

  private double madeAt;

  /** When it was last sent; not a number until the round after, since a round may take long. */
  private double sentAt;

  OrderChain(Exchange exchange, Contact contact, LiveRobot robot, SavedRobot.Chain saved) {
    this.exchange = exchange;
    this.contact = contact;
    route = robot.route;
    model = robot.model;
    tolerance = robot.tolerance;
    opening = saved.opening();
    openingTurn = saved.underWay() ? Optional.empty() : Openings.turnOf(opening, route, model);
    updateId = saved.updateId();
    stitch = saved.stitch();
    confirmed = saved.confirmed();
    madeAt = sentAt = exchange.now;
  }

  SavedRobot.Chain saved() {
    return new SavedRobot.Chain(opening, updateId, stitch, confirmed, openingTurn.isEmpty());
  }

  SavedRobot.Opening opening() {
    return opening;
  }

  boolean isConfirmed() {
    return confirmed;
  }

  Optional<Cover> openingTurn() {
    return openingTurn;
  }

  /** Hears that the vehicle has reached a node after the first. */
  void noteUnderWay() {
    openingTurn = Optional.empty();
  }

  /** Hears that the vehicle has a reason not to take an update now. */
  void excuse() {
    madeAt = exchange.now;
  }

  /** For how many seconds the vehicle has been heard since the last update was made. */
  double heardFor() {
    return exchange.now - contact.quietFor() - madeAt;
  }

  boolean isOf(State state) {
    return state.orderId().equals(opening.id());
  }

  /** Takes note of a state. Returns whether the vehicle still has the order, or may yet get it. */
  boolean holdsIn(State state) {
    if (!isOf(state)) {
      return updateId == 0 && !confirmed;
    }
    if (state.orderUpdateId() >= updateId) {
      confirmed = true;
      open = null;
    }
    boolean cancelled =
        confirmed && state.staysPut() && reached(state).orElse(opening.zero()) < route.base();
    return state.orderUpdateId() <= updateId && !cancelled;
  }

  /**
   * The number of the last node of this order that a state says was reached; perhaps unreleased.
   */
  OptionalLong reached(State state) {
    long sequenceId = state.lastNodeSequenceId();
    long node = opening.zero() + sequenceId / 2;
    if (!isOf(state)
        || sequenceId % 2 != 0
        || node <= opening.zero()
        || state.pending().stream().anyMatch(each -> each.sequenceId() < sequenceId)) {
      return OptionalLong.empty();
    }
    boolean agrees =
        node > route.base()
            ? !state.lastNodeId().equals(opening.staleNode())
            : node >= route.passed() && route.spot(node).id().equals(state.lastNodeId());
    return agrees ? OptionalLong.of(node) : OptionalLong.empty();
  }

  /** Releases the route up to a node. The last update must be confirmed. */
  void extendTo(long node) {
    stitch = route.base();
    route.release(node);
    updateId++;
    confirmed = false;
    madeAt = exchange.now;
    send();
  }

  /** Sends the last update again, if that is due. */
  void repeat() {
    sentAt = Double.isNaN(sentAt) ? exchange.now : sentAt;
    double wait = Math.max(FIRST_REPEAT, Math.min(LAST_REPEAT, sentAt - madeAt));
    if (!confirmed && exchange.now - sentAt >= wait) {
      exchange.notices.warn(
          "unconfirmed",
          contact.address().vehicle() + " has not confirmed an order, which is sent again.");
      send();
    }
  }

  void send() {
    if (open == null) {
      open = compose();
    }
    contact.send(open);
    sentAt = Double.NaN;
  }

  private Order compose() {
    List<Order.Node> nodes =
        new ArrayList<>(List.of(stitch == opening.zero() ? first() : node(stitch)));
    List<Order.Edge> edges = new ArrayList<>();
    for (long next = stitch + 1; next <= route.base(); next++) {
      nodes.add(node(next));
      edges.add(next == opening.zero() + 1 ? firstEdge() : route.hopTo(next).edge());
    }
    int released = nodes.size();
    for (Hop hop : route.horizon()) {
      nodes.add(node(hop.spot()));
      edges.add(hop.edge());
    }
    return new Order(opening.id(), updateId, 2 * (stitch - opening.zero()), nodes, edges, released);
  }

  /**
   * Whether a node has a heading: its own, or the route's after a turn that the route does not
   * have.
   */
  boolean turnsAt(long node) {
    return route.spot(node).turns() || (node == opening.zero() + 1 && opening.heading() != null);
  }

  private Order.Node node(long number) {
    return node(turnsAt(number) ? route.spot(number).turning() : route.spot(number));
  }

  private Order.Node node(Spot spot) {
    return spot.node(Optional.ofNullable(opening.map()), route.accuracy().deviation());
  }

  private Order.Node first() {
    return new Order.Node(
        opening.firstNode(),
        opening.from().point(),
        OptionalDouble.empty(),
        Optional.ofNullable(opening.map()),
        tolerance);
  }

  /** The route's own edge, or else a straight one from where the vehicle stands. */
  private Order.Edge firstEdge() {
    long next = opening.zero() + 1;
    double length = first().point().distanceTo(route.spot(next).point());
    if (next <= route.passed()) {
      return new Order.Edge(
          route.spot(next).id() + ":approach", length, CREEPING * model.speed(), false, List.of());
    }
    Order.Edge own = route.hopTo(next).edge();
    return opening.firstNode().equals(route.spot(next - 1).id())
        ? own
        : new Order.Edge(own.id() + ":rest", length, own.speed(), own.backward(), List.of());
  }
}
