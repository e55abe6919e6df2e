package giveway.live.control;

import giveway.Text;
import giveway.live.vda.Address;
import giveway.live.vda.Dialect;
import giveway.live.vda.Header;
import giveway.live.vda.InstantAction;
import giveway.live.vda.Message;
import giveway.live.vda.Order;
import giveway.live.vda.OrderWriter;
import java.time.Instant;
import java.util.EnumMap;
import java.util.Map;

/**
 * The line to one vehicle: its topics and version, when it was heard, and which state is newest.
 */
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

  private Instant newest;

  /** The header id of the newest state; negative if none has come to this server. */
  private long newestId = -1;

  /** When the vehicle last began to count its states anew. */
  private Instant restarted;

  private double heardAt;

  /** Whether the broker has said that the vehicle is gone, since its last state. */
  private boolean gone;

  /** Takes the header of its newest state, and how many messages it has been sent. */
  Contact(Exchange exchange, Address address, Header last, long sent) {
    this.exchange = exchange;
    this.address = address;
    version = last.version();
    dialect = last.dialect();
    newest = restarted = last.timestamp();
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
    return newest;
  }

  long sent() {
    return Math.max(orders, actions);
  }

  /**
   * Returns whether a state is the newest. A higher id says so though the vehicle's clock has been
   * set back, and a later time though it has restarted and counts from zero.
   */
  boolean admit(Address sender, Header header) {
    Instant stamp = header.timestamp();
    if (header.id() == newestId && stamp.equals(newest)) {
      exchange.notices.warn("repeated", "A state of " + sender.vehicle() + " came twice.");
      return true;
    }
    boolean countsOn = header.id() > newestId && !stamp.isBefore(restarted);
    if (!countsOn && !stamp.isAfter(newest)) {
      exchange.notices.warn(
          "late", "A state of " + sender.vehicle() + " came after a newer one, and is ignored.");
      return false;
    }
    if (countsOn && newestId >= 0 && header.id() > newestId + 1) {
      exchange.notices.warn(
          "lost",
          "%s of %s did not come."
              .formatted(Text.count(header.id() - newestId - 1, "state"), sender.vehicle()));
    }
    restarted = countsOn ? (newestId < 0 ? Instant.MIN : restarted) : stamp;
    newest = stamp;
    newestId = header.id();
    address = sender;
    version = header.version();
    dialect = header.dialect();
    heardAt = exchange.now;
    gone = false;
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
    long before = actions;
    ask(action, REPEAT);
    return actions > before;
  }

  private void ask(InstantAction action, double apart) {
    if (exchange.connected && exchange.now - askedAt.getOrDefault(action, -apart) >= apart) {
      askedAt.put(action, exchange.now);
      Message message = action.to(address, header(actions++));
      if (action == InstantAction.START_PAUSE) {
        exchange.promise(message);
      } else {
        exchange.send(message);
      }
    }
  }

  void send(Order order) {
    exchange.promise(OrderWriter.write(order, address, header(orders++)));
  }

  private Header header(long id) {
    return new Header(id, exchange.wallClock, version, dialect);
  }
}
