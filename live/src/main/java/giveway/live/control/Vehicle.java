package giveway.live.control;

import giveway.geometry.Pose;
import giveway.live.store.SavedRobot;
import giveway.live.vda.Address;
import giveway.live.vda.Dialect;
import giveway.live.vda.Header;
import giveway.live.vda.MalformedException;
import giveway.live.vda.Position;
import giveway.live.vda.State;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The vehicle that has become a robot: what it has reported, and what it has been told. */
final class Vehicle {
  /** An earlier server may have sent so many messages more than it saved. */
  private static final int UNSAVED = 1000;

  final Contact contact;
  final Pause pause;
  final Whereabouts whereabouts;

  /** Its newest state; null until this server has one. */
  @Nullable State state;

  /** Null if it has none of the server's. */
  @Nullable OrderChain order;

  boolean silent;
  boolean astray;

  /**
   * Since when it has reported itself at its home, which is off its route; infinite if it does not.
   */
  double homeSince = Double.POSITIVE_INFINITY;

  /** Since when it has stood at a node without the heading of that; infinite if it does not. */
  double askewSince = Double.POSITIVE_INFINITY;

  /** Whether it did not take the last heading that it was told to. */
  boolean ignoresHeadings;

  /** Whether it is left at home for a while, since it has no room to leave. */
  boolean rests;

  /** How many orders in a row have been given up, since it did not follow them. */
  int refusals;

  /** One that joins with this state, at a pose. */
  Vehicle(Exchange exchange, Address address, State first, Pose pose) {
    contact = new Contact(exchange, address, first.header(), 0);
    pause = new Pause(exchange, contact, false);
    whereabouts =
        new Whereabouts(pose, first.position().map(Position::map), first.header().timestamp());
  }

  /** One that an earlier server knew. Its order is left to the caller. */
  Vehicle(Exchange exchange, SavedRobot.Vehicle saved) {
    Instant newest = Instant.ofEpochMilli(saved.newest());
    Header last;
    try {
      last = new Header(0, newest, saved.version(), Dialect.of(saved.version()));
    } catch (MalformedException e) {
      throw new IllegalArgumentException("A vehicle " + e.reason() + ".", e);
    }
    contact = new Contact(exchange, saved.address(), last, saved.sent() + UNSAVED);
    pause = new Pause(exchange, contact, saved.paused());
    astray = saved.astray();
    whereabouts = new Whereabouts(saved.pose(), Optional.ofNullable(saved.map()), newest);
  }

  SavedRobot.Vehicle saved() {
    return new SavedRobot.Vehicle(
        contact.address(),
        contact.version(),
        whereabouts.pose(),
        whereabouts.map().orElse(null),
        contact.newest().toEpochMilli(),
        contact.sent(),
        pause.isOwed(),
        astray,
        order == null ? null : order.saved());
  }

  String name() {
    return contact.address().vehicle();
  }

  /** Why it cannot follow an order now, by its own account. */
  Optional<String> hindrance() {
    if (state == null) {
      return Optional.empty();
    }
    return state.hindrance().isEmpty() && state.isPaused() && !pause.isOwed()
        ? Optional.of("has been paused by somebody else")
        : state.hindrance();
  }

  /** Whether it says that it is back at its home, and is not believed yet. */
  boolean isBackHome() {
    return homeSince < Double.POSITIVE_INFINITY;
  }

  /** Whether it is on its route, and nothing keeps it from driving. */
  boolean takesOrders() {
    return !astray && !rests && !isBackHome() && !pause.isWanted() && hindrance().isEmpty();
  }

  /** Whether it is at rest, as far as is known. */
  boolean stands() {
    return state == null || !state.driving();
  }
}
