package giveway.traffic;

import java.util.ArrayList;
import java.util.List;

/** The routes that share their start. Their robots queue together, and have one entry line. */
final class Lane {
  final int index;
  final List<Route> routes = new ArrayList<>();
  double entry = Double.POSITIVE_INFINITY;

  Lane(int index) {
    this.index = index;
  }
}
