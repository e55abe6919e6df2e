package giveway.live.control;

import giveway.live.vda.InstantAction;
import java.util.Optional;

/** Pauses one vehicle and lets it go again. A pause that somebody else began is left alone. */
final class Pause {
  /** For so many seconds after the server has asked for a pause, one may be the server's. */
  private static final double DOUBT = 10;

  private final Exchange exchange;
  private final Contact contact;
  private boolean wanted;

  /** Whether the server may have left the vehicle paused. */
  private boolean owed;

  private double wantedAt;

  Pause(Exchange exchange, Contact contact, boolean owed) {
    this.exchange = exchange;
    this.contact = contact;
    this.owed = owed;
    wantedAt = exchange.now;
  }

  boolean isWanted() {
    return wanted;
  }

  boolean isOwed() {
    return owed;
  }

  /** Takes whether the vehicle should be paused, and whether it last said that it is. */
  void reconcile(boolean should, Optional<Boolean> is) {
    boolean ends = wanted && !should;
    wanted = should;
    if (should) {
      owed = true;
      wantedAt = exchange.now;
      if (!is.orElse(false)) {
        contact.ask(InstantAction.START_PAUSE);
      }
    } else if (owed) {
      if (ends || is.orElse(true)) {
        contact.ask(InstantAction.STOP_PAUSE);
      }
      owed = is.orElse(false) || exchange.now - contact.quietFor() - wantedAt < DOUBT;
    }
  }
}
