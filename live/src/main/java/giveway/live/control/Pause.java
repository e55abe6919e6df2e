package giveway.live.control;

import giveway.live.vda.InstantAction;
import giveway.live.vda.State;
import org.jspecify.annotations.Nullable;

/** Pauses one vehicle and lets it go again. A pause that somebody else began is left alone. */
final class Pause {
  /** For so many seconds after the server last wanted a pause, one may still be the server's. */
  private static final double DOUBT = 10;

  private final Exchange exchange;
  private final Contact contact;
  private boolean wanted;

  /** Whether the server has asked for a pause, and may have left the vehicle in it. */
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

  /** Takes whether the vehicle should be paused, and its newest state if this server has one. */
  void reconcile(boolean should, @Nullable State state) {
    boolean ends = wanted && !should;
    wanted = should;
    if (should) {
      wantedAt = exchange.now;
      if (state == null || !state.isPaused()) {
        owed |= contact.ask(InstantAction.START_PAUSE);
      }
    } else if (owed && state != null) {
      if (ends || state.paused().orElse(true)) {
        contact.ask(InstantAction.STOP_PAUSE);
      }
      owed = state.isPaused() || exchange.now - contact.quietFor() - wantedAt < DOUBT;
    }
  }
}
