package giveway.importers.sumo;

import java.util.OptionalDouble;

/**
 * The time on SUMO's clock in which vehicles depart, in seconds. The begin is part of it, and the
 * end is not.
 */
record Window(OptionalDouble begin, OptionalDouble end) {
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
}
