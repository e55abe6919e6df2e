package giveway.search;

import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.ArrayList;
import java.util.List;

/** Every way to order the open zones, one by one. */
final class BruteForce {
  private BruteForce() {}

  /** A random scene with no more open zones than this; some robots park. */
  static Regions smallScene(RandomScenes random, int mostZones) {
    while (true) {
      Robot[] robots = random.ring(3 + random.below(3));
      if (random.below(3) == 0) {
        robots[0] = Robot.named("parks", robots[0].model(), robots[0].path()).parks().build();
      }
      Regions regions = Scenes.regions(robots);
      long open = regions.zones().stream().filter(Zone::isOpen).count();
      if (open >= 3
          && open <= mostZones
          && regions.zones().stream().allMatch(z -> z.isOpen() || z.impliedLeader().isPresent())) {
        return regions;
      }
    }
  }

  static List<PriorityGraph> feasibleGraphs(Regions regions) {
    List<Zone> open = regions.zones().stream().filter(Zone::isOpen).toList();
    List<PriorityGraph> graphs = new ArrayList<>();
    for (int bits = 0; bits < 1 << open.size(); bits++) {
      Priorities.Builder priorities = Priorities.named("P");
      for (int i = 0; i < open.size(); i++) {
        Zone zone = open.get(i);
        Robot leader = (bits >> i & 1) == 0 ? zone.first() : zone.second();
        priorities.chainInZone(zone.number(leader), leader, zone.other(leader));
      }
      PriorityGraph graph = PriorityGraph.of(regions, priorities.build());
      if (graph.verdict().feasible()) {
        graphs.add(graph);
      }
    }
    return graphs;
  }
}
