package giveway.live.control;

import giveway.live.vda.Address;
import giveway.live.vda.Dialect;
import giveway.live.vda.Header;
import giveway.live.vda.InstantAction;
import giveway.live.vda.Message;
import giveway.live.vda.Order;
import giveway.live.vda.OrderWriter;
import giveway.live.vda.State;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;

/** The line to one vehicle: its topics and version, and when it was heard. */
final class Contact {
  /** An action that has not shown its effect is sent again after so many seconds. */
  private static final double REPEAT = 1;

  private final Exchange exchange;
  private final Map<InstantAction, Double> askedAt = new EnumMap<>(InstantAction.class);
  private Address address;
  private String version;
  private Dialect dialect;
  private long orders;
  private long actions;

  private final StateOrder states;
  private double heardAt;
  private boolean takesActions = true;

  /** Whether the broker has said that the vehicle is gone, since its last state. */
  private boolean gone;

  /** Takes the header of its newest state, and how many messages it has been sent. */
  Contact(Exchange exchange, Address address, Header last, long sent) {
    this.exchange = exchange;
    this.address = address;
    version = last.version();
    dialect = last.dialect();
    states = new StateOrder(exchange.notices, last.timestamp());
    orders = actions = sent;
    heardAt = exchange.now;
  }

  Address address() {
    return address;
  }

  String version() {
    return version;
  }

  Dialect dialect() {
    return dialect;
  }

  Instant newest() {
    return states.newest();
  }

  long sent() {
    return Math.max(orders, actions);
  }

  /** Returns whether a state is the newest, and then takes it as a sign of life. */
  boolean admit(Address sender, State state) {
    Header header = state.header();
    if (!states.admit(sender, header, quietFor())) {
      return false;
    }
    address = sender;
    version = header.version();
    dialect = header.dialect();
    heardAt = exchange.now;
    gone = false;
    takesActions = state.takesActions();
    return true;
  }

  void setGone() {
    gone = true;
  }

  boolean isGone() {
    return gone;
  }

  /** The seconds since its newest state came. */
  double quietFor() {
    return exchange.now - heardAt;
  }

  /** Asks for a state if none has come for so many seconds, and again as often. */
  void poll(double seconds) {
    if (quietFor() >= seconds) {
      ask(InstantAction.STATE_REQUEST, Math.max(REPEAT, seconds));
    }
  }

  /** Sends an action, unless it has just been sent. Returns whether it has. */
  boolean ask(InstantAction action) {
    return ask(action, REPEAT);
  }

  private boolean ask(InstantAction action, double apart) {
    boolean isDue =
        exchange.connected
            && takesActions
            && exchange.now - askedAt.getOrDefault(action, -apart) >= apart;
    if (isDue) {
      askedAt.put(action, exchange.now);
      Message message = action.to(address, header(actions++));
      if (action == InstantAction.START_PAUSE) {
        exchange.promise(message);
      } else {
        exchange.send(message);
      }
    }
    return isDue;
  }

  void send(Order order) {
    exchange.promise(OrderWriter.write(order, address, header(orders++)));
  }

  private Header header(long id) {
    return new Header(id, exchange.wallClock, version, dialect);
  }
}
