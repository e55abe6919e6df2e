package giveway.simulation;

import giveway.Internal;
import giveway.check.Check;
import giveway.check.Finding;
import giveway.control.Law;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Robot;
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
   * Prepares a run. Infeasible priorities are accepted: the run ends in their deadlock, or behind a
   * parked robot.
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
    List<Robot> robots = graph.regions().scenario().robots();
    return new Run(robots, graph.edges(), simulation, Law.of(simulation)).finish(observer);
  }

  /** Runs some robots under edges that are known to be complete and safe for them. */
  @Internal
  public static RunResult trial(List<Robot> robots, List<Edge> edges, Simulation simulation) {
    return new Run(robots, edges, simulation, Law.of(simulation)).finish((t, robot, x, v) -> {});
  }
}
