package giveway.search;

import java.time.Duration;

/** When a search must stop: after a time, or when its thread is interrupted. */
final class Deadline {
  private static final Duration LONGEST = Duration.ofDays(365);

  private final long end;
  private final Runnable heartbeat;

  private Deadline(long nanos, Runnable heartbeat) {
    end = System.nanoTime() + nanos;
    this.heartbeat = heartbeat;
  }

  /** The heartbeat runs each time that the search looks at the clock. */
  static Deadline after(Duration time, Runnable heartbeat) {
    return new Deadline((time.compareTo(LONGEST) > 0 ? LONGEST : time).toNanos(), heartbeat);
  }

  /** An earlier deadline, after this share of the time that is left. */
  Deadline share(double share) {
    return new Deadline((long) ((end - System.nanoTime()) * share), heartbeat);
  }

  /** A deadline so much later than this one, or than now if this one has passed. */
  Deadline extendedBy(Duration time) {
    return new Deadline(Math.max(0, end - System.nanoTime()) + time.toNanos(), heartbeat);
  }

  boolean hasPassed() {
    heartbeat.run();
    return System.nanoTime() - end >= 0 || Thread.currentThread().isInterrupted();
  }
}
