package giveway.simulation;

import giveway.geometry.Tolerances;
import giveway.region.Frontier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Counts the priorities that are broken: a follower seen beyond its frontier. */
final class PriorityMonitor {
  /** The most steps for which a priority goes without a look. */
  private static final int HORIZON = 128;

  private record Watched(Plant follower, Plant leader, Frontier frontier) {}

  private final double step;

  /** By step, round and round: what is due for a look. */
  private final List<List<Watched>> due =
      Stream.<List<Watched>>generate(ArrayList::new).limit(HORIZON).toList();

  private int now;
  private int violations;

  PriorityMonitor(double step) {
    this.step = step;
  }

  void add(Plant follower, Plant leader, Frontier frontier) {
    due.get(now).add(new Watched(follower, leader, frontier));
  }

  /** Looks at the robots as they stand after a step. */
  void watch() {
    List<Watched> watched = due.get(now);
    for (int i = 0; i < watched.size(); i++) {
      look(watched.get(i));
    }
    watched.clear();
    now = (now + 1) % HORIZON;
  }

  /** A frontier only rises, so the next look can wait until the follower could have reached it. */
  private void look(Watched each) {
    if (each.leader.driver.isClearOf(each.frontier)) {
      return;
    }
    double leader = each.leader.position();
    double room = each.frontier.at(leader) - each.follower.position();
    if (room < 0 && !each.frontier.allows(leader, each.follower.position() - Tolerances.ROUNDING)) {
      violations++;
    } else if (!each.follower.hasLeft()) {
      int steps = (int) (room / (each.follower.fastest() * step));
      due.get((now + Math.max(1, Math.min(HORIZON - 1, steps))) % HORIZON).add(each);
    }
  }

  int violations() {
    return violations;
  }
}
