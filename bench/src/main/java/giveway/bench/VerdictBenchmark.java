package giveway.bench;

import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.priority.Verdict;
import giveway.region.RegionCache;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Priorities;
import giveway.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Verdict and margin for 100 robots whose priorities have cycles. */
public class VerdictBenchmark extends Warm {
  @Param({"feasible", "random"})
  public String priorities = "";

  private final Scenario scenario = Junction.queues(100);
  private final RegionCache cache = new RegionCache();
  private final Regions regions = Regions.of(scenario, cache);
  private Priorities chosen = Priorities.none();

  /** Tosses a coin for each zone; or reverses, at random, edges that keep the graph feasible. */
  @Setup
  public void choose() {
    SplittableRandom random = new SplittableRandom(1);
    boolean feasible = priorities.equals("feasible");
    List<Edge> edges = new ArrayList<>();
    for (Zone zone : regions.zones()) {
      if (zone.isOpen()) {
        edges.add(new Edge(zone, feasible || random.nextBoolean() ? zone.first() : zone.second()));
      }
    }
    for (int i = 0; feasible && i < edges.size(); i++) {
      Edge edge = edges.get(i);
      if (scenario.indexOf(edge.follower()) - scenario.indexOf(edge.leader()) < 8) {
        edges.set(i, edge.reversed());
        if (!PriorityGraph.of(regions, stated(edges)).verdict().feasible()) {
          edges.set(i, edge);
        }
      }
    }
    chosen = stated(edges);
    Verdict verdict = verdict();
    if (!verdict.cyclic() || verdict.feasible() != feasible) {
      throw new IllegalStateException("Not the case to measure: " + verdict);
    }
  }

  private static Priorities stated(List<Edge> edges) {
    Priorities.Builder builder = Priorities.named("Measured");
    edges.forEach(e -> builder.chainInZone(e.zone().number(e.leader()), e.leader(), e.follower()));
    return builder.build();
  }

  /** From the zones and the rules as written. */
  @Benchmark
  public Verdict verdict() {
    return PriorityGraph.of(regions, chosen).verdict();
  }

  /** From cached frontiers, as after an edit: the zones of each pair are cut anew. */
  @Benchmark
  public Verdict zonesAndVerdict() {
    return PriorityGraph.of(Regions.of(scenario, cache), chosen).verdict();
  }
}
