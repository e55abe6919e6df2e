package giveway.simulation;

import giveway.check.Check;
import giveway.check.Finding;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Simulation;
import java.util.List;

/** Runs a simulation. The same simulation and seed always give the same run. */
public final class Simulator {
  private final Simulation simulation;
  private final PriorityGraph graph;

  private Simulator(Simulation simulation, PriorityGraph graph) {
    this.simulation = simulation;
    this.graph = graph;
  }

  /**
   * Prepares a run. Infeasible priorities are accepted: the run ends in their deadlock.
   *
   * @throws IllegalArgumentException if a conflict has no single order, or the start is not safe
   */
  public static Simulator of(Regions regions, Simulation simulation) {
    simulation.brakes().forEach(brake -> brake.robot().ifPresent(regions.scenario()::indexOf));
    PriorityGraph graph = PriorityGraph.of(regions, simulation.priorities());
    List<Finding> obstacles = Check.obstacles(simulation, graph);
    if (!obstacles.isEmpty()) {
      throw new IllegalArgumentException(obstacles.get(0).message());
    }
    return new Simulator(simulation, graph);
  }

  /** Runs until every robot is through or none can move again. */
  public RunResult run() {
    return run((time, robot, position, speed) -> {});
  }

  /** The same, showing every step to an observer. */
  public RunResult run(Observer observer) {
    return new Run(graph.regions().scenario(), simulation, graph.edges(), graph.edges())
        .finish(observer);
  }
}
