package giveway.traffic;

import giveway.network.Lane;
import giveway.network.Route;
import java.util.List;

/**
 * Keeps a network below the density at which it jams. Past that density more robots do less, since
 * queues back up round its blocks; so a robot waits at its first line while its way is crowded.
 */
final class Metering {
  /** A lane whose first robot waits is crowded from this share of its capacity. */
  private static final double CROWDED = 0.7;

  /** A platoon fills one lane as it passes; so many full ones are a jam. */
  private static final int FULL_LANES = 2;

  /** No robot is held for longer than this, in seconds, so that metering starves nobody. */
  private static final double LONGEST = 120;

  private Metering() {}

  /** Only lanes on circuits count: elsewhere a queue cannot come round to block itself. */
  static boolean holds(Visit visit, Desk desk) {
    if (!visit.lane.isApproach() || visit.vehicle.waited() >= LONGEST) {
      return false;
    }
    List<Route.Stage> stages = visit.vehicle.route.stages();
    int full = 0;
    for (int i = visit.stage + 1; i < stages.size(); i++) {
      Lane lane = stages.get(i).stretch().lane();
      int robots = lane.circuit() == Lane.NO_CIRCUIT ? 0 : desk.backlog().in(lane);
      full += robots >= lane.capacity() ? 1 : 0;
      if (full == FULL_LANES || (robots >= CROWDED * lane.capacity() && isHeld(lane, desk))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isHeld(Lane lane, Desk desk) {
    Visit head = desk.headOf(lane);
    return head != null && head.equals(head.vehicle.visit) && head.vehicle.waited() > 0;
  }
}
