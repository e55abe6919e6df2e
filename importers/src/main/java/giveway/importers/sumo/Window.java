package giveway.importers.sumo;

import java.util.OptionalDouble;

/**
 * The time on SUMO's clock in which vehicles depart, in seconds. The begin is part of it, and the
 * end is not.
 */
record Window(OptionalDouble begin, OptionalDouble end) {
  /** A demand that begins later than this, in seconds, gets a clock of its own. */
  private static final double LATE = 300;

  static final Window ALWAYS = new Window(OptionalDouble.empty(), OptionalDouble.empty());

  double from() {
    return begin.orElse(0);
  }

  double to() {
    return end.orElse(Double.POSITIVE_INFINITY);
  }

  boolean contains(double time) {
    return time >= from() && time < to();
  }

  /** The time at which a scenario's clock starts, if its first vehicle comes at this one. */
  double origin(double first) {
    return begin.orElse(first < LATE ? 0 : 60 * Math.floor(first / 60));
  }
}
