package giveway.live.control;

import java.time.Instant;

/** Hears of each update that releases more, to measure how long that took. */
public interface ReleaseWatch {
  /**
   * Hears of an update as it is made.
   *
   * @param allowed the time stamp of the oldest state in the round that first allowed it; the time
   *     of that round if it had none
   */
  void released(String orderId, long updateId, Instant allowed);
}
