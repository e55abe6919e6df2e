package giveway.simulation;

import giveway.Internal;
import giveway.Require;
import giveway.check.Check;
import giveway.check.Finding;
import giveway.control.Law;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.traffic.Behaviour;
import giveway.traffic.Controller;
import giveway.traffic.Junction;
import giveway.traffic.Scene;
import giveway.traffic.Sequencer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;

/**
 * Runs a simulation. The same simulation and seed always give the same run. It is for one thread.
 */
public final class Simulator {
  private final Simulation simulation;
  private final Optional<PriorityGraph> graph;
  private final Optional<Junction> junction;
  private final List<Behaviour> behaviours = new ArrayList<>();
  private UnaryOperator<Controller> controller = UnaryOperator.identity();
  private UnaryOperator<Sequencer> sequencer = UnaryOperator.identity();
  private DoubleConsumer progress = time -> {};

  private Simulator(Simulator other, Simulation simulation) {
    this.simulation = simulation;
    graph = other.graph;
    junction = other.junction;
    behaviours.addAll(other.behaviours);
    controller = other.controller;
    sequencer = other.sequencer;
  }

  private Simulator(Regions regions, Simulation simulation) {
    this.simulation = simulation;
    boolean traffic = simulation.hasTraffic();
    graph =
        traffic
            ? Optional.empty()
            : Optional.of(PriorityGraph.of(regions, simulation.priorities()));
    junction = traffic ? Optional.of(new Junction(regions, simulation)) : Optional.empty();
  }

  /**
   * Prepares a run. Infeasible priorities are accepted: the run ends in their deadlock, or behind a
   * parked robot.
   *
   * @throws IllegalArgumentException if a conflict has no single order, the start is not safe, or
   *     an approach is too short
   */
  public static Simulator of(Regions regions, Simulation simulation) {
    simulation.brakes().forEach(brake -> brake.robot().ifPresent(regions.scenario()::indexOf));
    Simulator simulator = new Simulator(regions, simulation);
    List<Finding> obstacles =
        simulator
            .graph
            .map(graph -> Check.obstacles(simulation, graph))
            .orElseGet(() -> Check.obstacles(simulation, simulator.junction.orElseThrow()));
    if (!obstacles.isEmpty()) {
      throw new IllegalArgumentException(obstacles.get(0).message());
    }
    return simulator;
  }

  /** A copy with another seed, which shares what was prepared and may run on another thread. */
  public Simulator withSeed(long seed) {
    return new Simulator(this, simulation.withSeed(seed));
  }

  /** What it runs. */
  public Simulation simulation() {
    return simulation;
  }

  /** The named robots; for traffic, one of each model and path. */
  @Internal
  public List<Robot> robots() {
    return junction
        .map(Junction::robots)
        .orElseGet(() -> graph.orElseThrow().regions().scenario().robots());
  }

  /** Whether any robot of the run has a disturbance or a sensing error. */
  public boolean hasNoise() {
    return robots().stream().anyMatch(robot -> !simulation.mostNoise(robot.model()).isNone());
  }

  /** Replaces the controller of traffic. For each run, the function gets the standard one. */
  public Simulator controller(UnaryOperator<Controller> replacement) {
    requireTraffic();
    controller = replacement;
    return this;
  }

  /** Replaces the sequencers of traffic. For each robot, the function gets the standard one. */
  public Simulator sequencer(UnaryOperator<Sequencer> replacement) {
    requireTraffic();
    sequencer = replacement;
    return this;
  }

  /** Gives every arriving robot a further behaviour, which is always active. */
  public Simulator behaviour(Behaviour further) {
    requireTraffic();
    behaviours.add(further);
    return this;
  }

  private void requireTraffic() {
    Require.that(
        junction.isPresent(),
        "Simulation " + simulation + " has no arrivals, so it has no such layer.");
  }

  /** Tells a listener, now and then, the time that a run with arrivals has reached. */
  public Simulator onProgress(DoubleConsumer listener) {
    progress = listener;
    return this;
  }

  /** Runs for the duration; without one, until every robot is through or none can move again. */
  public RunResult run() {
    return run(Optional.empty());
  }

  /** The same, showing every step to an observer. */
  public RunResult run(Observer observer) {
    return run(Optional.of(observer));
  }

  private RunResult run(Optional<Observer> observer) {
    if (junction.isPresent()) {
      return new TrafficRun(
              junction.get(),
              simulation,
              new Scene.Layers(controller, sequencer),
              List.copyOf(behaviours))
          .finish(observer, progress);
    }
    PriorityGraph named = graph.orElseThrow();
    return new Run(
            named.regions().scenario().robots(),
            named.edges(),
            simulation,
            Law.of(simulation),
            robot -> simulation.noiseOf(robot.model(), robot.name()))
        .finish(observer.orElse((time, robot, position, speed) -> {}));
  }

  /**
   * Runs some robots, with no noise, under edges that are known to be complete and safe for them.
   */
  @Internal
  public static RunResult trial(List<Robot> robots, List<Edge> edges, Simulation simulation) {
    return new Run(robots, edges, simulation, Law.of(simulation), robot -> Noise.NONE)
        .finish((t, robot, x, v) -> {});
  }
}
