package giveway.live.control;

import java.util.OptionalDouble;

/**
 * The time of a run, in its simulation's steps. It stands still until work begins under a server.
 */
final class WorkClock {
  private final Exchange exchange;
  private final double stepLength;
  private final double pace;

  /** The last step that has been decided; negative before the first. */
  private long step;

  /** What to add to the server's seconds, at its pace, to get the time; empty until it runs. */
  private OptionalDouble offset = OptionalDouble.empty();

  WorkClock(Exchange exchange, double stepLength, double pace, long step) {
    this.exchange = exchange;
    this.stepLength = stepLength;
    this.pace = pace;
    this.step = step;
  }

  boolean runs() {
    return offset.isPresent();
  }

  void start() {
    offset = OptionalDouble.of(time() - exchange.now * pace);
  }

  /** Goes on to the step that the server's seconds are in. It must run. */
  void advance() {
    step = (long) ((exchange.now * pace + offset.getAsDouble()) / stepLength + 1e-6);
  }

  long step() {
    return step;
  }

  /** The number of whole steps so far. */
  long steps() {
    return Math.max(0, step);
  }

  /** At the beginning of the last step. */
  double time() {
    return (double) steps() * stepLength;
  }
}
