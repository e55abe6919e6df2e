package giveway.traffic;

import java.util.ArrayList;
import java.util.List;

/** The routes that share their start. Their robots queue together, and have one entry line. */
final class Lane {
  final int index;
  final List<Route> routes = new ArrayList<>();
  double entry = Double.POSITIVE_INFINITY;

  /**
   * Whether all its routes cross the same others and join none, so that its queue can leave as one
   * platoon.
   */
  boolean uniform;

  Lane(int index) {
    this.index = index;
  }
}
