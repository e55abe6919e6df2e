package warehouse;

import giveway.region.Regions;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;

/** Runs the scenario that the build generates from crossing.way. */
public final class Study {
  private Study() {}

  public static void main(String[] args) {
    Simulation simulation = Simulation.of(Crossing.prioritiesLoadedFirst());
    RunResult result = Simulator.of(Regions.of(Crossing.scenario()), simulation).run();
    System.out.println(result.exited() + " through, " + result.collisions() + " collisions");
  }
}
