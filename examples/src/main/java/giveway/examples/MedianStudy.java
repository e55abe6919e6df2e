package giveway.examples;

import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.util.List;
import java.util.Locale;

/** Computes regions, checks two graphs and simulates, with the runtime alone. */
public final class MedianStudy {
  private MedianStudy() {}

  public static void main(String[] args) {
    Regions regions = Regions.of(Median.scenario());
    Robot north = Median.robotN();
    for (Zone zone : regions.between(north, Median.robotW())) {
      System.out.printf(
          Locale.ROOT, "n meets w from %.2f m to %.2f m%n", zone.from(north), zone.to(north));
    }

    Priorities leftFirst =
        Priorities.named("LeftFirst")
            .chain(north, Median.robotW(), Median.robotS(), Median.robotE(), north)
            .build();
    for (Priorities priorities : List.of(Median.prioritiesRightFirst(), leftFirst)) {
      System.out.println(priorities + ": " + PriorityGraph.of(regions, priorities).verdict());
    }

    RunResult result = Simulator.of(regions, Median.simulationPedestrian()).run();
    System.out.printf(
        Locale.ROOT, "%d through, %d collisions%n", result.exited(), result.collisions());
  }
}
