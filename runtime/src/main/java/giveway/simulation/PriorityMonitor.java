package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.control.Driver;
import giveway.priority.Edge;
import giveway.region.Frontier;
import giveway.region.Tolerances;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Counts the priorities that are broken: a follower seen beyond its frontier. */
final class PriorityMonitor {
  private record Watched(Driver leader, Driver follower, Frontier frontier) {}

  private final List<Watched> watched = new ArrayList<>();
  private int violations;

  PriorityMonitor(List<Edge> edges, Map<Robot, Driver> drivers) {
    for (Edge edge : edges) {
      watched.add(
          new Watched(
              requireNonNull(drivers.get(edge.leader())),
              requireNonNull(drivers.get(edge.follower())),
              edge.frontier()));
    }
  }

  /** Looks at the drivers as they stand. A priority that is broken or spent is watched no more. */
  void watch() {
    watched.removeIf(
        each -> {
          double leader = each.leader.position();
          if (each.leader.isClearOf(each.frontier)) {
            return true;
          }
          double follower = each.follower.position() - Tolerances.ROUNDING;
          boolean broken = !each.frontier.allows(leader, follower);
          violations += broken ? 1 : 0;
          return broken;
        });
  }

  int violations() {
    return violations;
  }
}
