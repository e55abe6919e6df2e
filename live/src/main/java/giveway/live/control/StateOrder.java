package giveway.live.control;

import giveway.Text;
import giveway.live.status.Notices;
import giveway.live.vda.Address;
import giveway.live.vda.Header;
import java.time.Instant;

/**
 * Tells a vehicle's newest state from late and repeated ones. A higher header id marks it though
 * the vehicle's clock has been set back, and a later time though it has restarted and counts from
 * zero.
 */
final class StateOrder {
  /**
   * A vehicle whose count and clock have both gone back is believed after so many states in a row,
   * once no other has come for so many seconds.
   */
  private static final int IN_A_ROW = 3;

  private static final double QUIET = 5;

  private final Notices notices;
  private Instant newest;

  /** The header id of the newest state; negative if none has come to this server. */
  private long newestId = -1;

  /** Since when the vehicle is known to have counted on. An older state may be of another count. */
  private Instant countingSince;

  // The id of the last state that seemed late, and how many such have come in a row.
  private long lateId;
  private int lateInARow;

  /** Takes the time of the newest state that is known. */
  StateOrder(Notices notices, Instant newest) {
    this.notices = notices;
    this.newest = newest;
    countingSince = newest;
  }

  Instant newest() {
    return newest;
  }

  /** Takes the seconds since a state was last admitted. */
  boolean admit(Address sender, Header header, double quietFor) {
    Instant stamp = header.timestamp();
    if (header.id() == newestId && stamp.equals(newest)) {
      notices.warn("repeated", "A state of " + sender.vehicle() + " came twice.");
      return true;
    }
    boolean countsOn = header.id() > newestId && !stamp.isBefore(countingSince);
    if (!countsOn && !stamp.isAfter(newest)) {
      lateInARow = header.id() == lateId + 1 ? lateInARow + 1 : 1;
      lateId = header.id();
      if (lateInARow < IN_A_ROW || quietFor < QUIET) {
        notices.warn(
            "late", "A state of " + sender.vehicle() + " came after a newer one, and is ignored.");
        return false;
      }
    }
    if (!countsOn || newestId < 0) {
      countingSince = stamp;
    } else if (header.id() > newestId + 1) {
      notices.warn(
          "lost",
          "%s of %s did not come."
              .formatted(Text.count(header.id() - newestId - 1, "state"), sender.vehicle()));
    }
    newest = stamp;
    newestId = header.id();
    lateInARow = 0;
    return true;
  }
}
