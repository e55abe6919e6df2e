package giveway.simulation;

import giveway.Internal;
import giveway.Require;
import giveway.check.Check;
import giveway.check.Finding;
import giveway.control.AccelerationLaw;
import giveway.control.Law;
import giveway.fleet.Dispatcher;
import giveway.fleet.Router;
import giveway.network.Network;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.roadmap.Site;
import giveway.scenario.FleetRules;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.traffic.Behaviour;
import giveway.traffic.Controller;
import giveway.traffic.Coordinator;
import giveway.traffic.Lineup;
import giveway.traffic.Sequencer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;

/**
 * Runs a simulation. The same simulation and seed always give the same run. It is for one thread.
 */
public final class Simulator {
  private final Regions regions;
  private final Simulation simulation;

  // Written priorities have a graph, and a controller has a network; for named robots, a lineup
  // too.
  private final Optional<PriorityGraph> graph;
  private final Optional<Network> network;
  private final Optional<Lineup> lineup;

  private final Optional<Site> site;

  private boolean shortcuts = true;
  private boolean finishingTest = true;
  private final List<Behaviour> behaviours = new ArrayList<>();
  private UnaryOperator<Controller> controller = UnaryOperator.identity();
  private UnaryOperator<Sequencer> sequencer = UnaryOperator.identity();
  private UnaryOperator<Dispatcher> dispatcher = UnaryOperator.identity();
  private UnaryOperator<Router> router = UnaryOperator.identity();
  private Optional<LongConsumer> stopwatch = Optional.empty();
  private DoubleConsumer progress = time -> {};

  private Simulator(Simulator other, Simulation simulation) {
    this.simulation = simulation;
    graph = other.graph;
    regions = other.regions;
    network = other.network;
    lineup = other.lineup;
    shortcuts = other.shortcuts;
    finishingTest = other.finishingTest;
    behaviours.addAll(other.behaviours);
    controller = other.controller;
    sequencer = other.sequencer;
    site = other.site;
    dispatcher = other.dispatcher;
    router = other.router;
  }

  private Simulator(Regions regions, Simulation simulation, boolean cut) {
    this.simulation = simulation;
    this.regions = regions;
    site = simulation.hasFleets() ? Optional.of(Site.of(regions)) : Optional.empty();
    Optional<Network> layout =
        Optional.of(simulation)
            .filter(run -> run.hasController() && !run.hasFleets())
            .map(run -> cut ? Network.of(regions, run) : Network.uncut(regions, run));
    lineup =
        layout
            .filter(unused -> !simulation.hasTraffic())
            .map(each -> Lineup.of(regions, simulation, each));
    graph =
        simulation.hasController()
            ? lineup.flatMap(Lineup::fixed)
            : Optional.of(PriorityGraph.of(regions, simulation.priorities()));
    network = lineup.map(Lineup::network).or(() -> layout);
  }

  /**
   * Prepares a run. Infeasible priorities are accepted: the run ends in their deadlock, or behind a
   * parked robot.
   *
   * @throws IllegalArgumentException if a conflict has no single order, the start is not safe, an
   *     approach is too short, or a fleet cannot be sure to do its jobs
   */
  public static Simulator of(Regions regions, Simulation simulation) {
    return prepared(regions, simulation, true);
  }

  /**
   * The same, but a controller takes the whole layout as one junction: each robot asks once. That
   * is for layers of your own that count on it, and is far slower on a network.
   */
  public static Simulator asOneJunction(Regions regions, Simulation simulation) {
    return prepared(regions, simulation, false);
  }

  private static Simulator prepared(Regions regions, Simulation simulation, boolean cut) {
    simulation.brakes().forEach(brake -> brake.robot().ifPresent(regions.scenario()::indexOf));
    FleetRules.check(simulation, regions.scenario());
    Simulator simulator = new Simulator(regions, simulation, cut);
    List<Finding> obstacles =
        simulator
            .lineup
            .map(lineup -> Check.obstacles(simulation, regions, lineup))
            .or(() -> simulator.graph.map(graph -> Check.obstacles(simulation, graph)))
            .or(() -> simulator.site.map(site -> Check.obstacles(simulation, regions, site)))
            .orElseGet(() -> Check.obstacles(simulation, simulator.network.orElseThrow()));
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

  /** The named robots; for traffic, one of each model and path; for fleets, each at its home. */
  @Internal
  public List<Robot> robots() {
    if (site.isPresent()) {
      return site.get().robotsAtHome();
    }
    return simulation.hasTraffic() ? network.orElseThrow().robots() : regions.scenario().robots();
  }

  /** What its controller works on, if it has one. */
  @Internal
  public Optional<Network> network() {
    return network;
  }

  /** Has the law test every priority afresh in every step, which gives the same run more slowly. */
  @Internal
  public Simulator withoutShortcuts() {
    shortcuts = false;
    return this;
  }

  /** Admits robots whether or not everybody can still finish, which shows the gridlock. */
  @Internal
  public Simulator withoutFinishingTest() {
    finishingTest = false;
    return this;
  }

  /** Whether any robot of the run has a disturbance or a sensing error. */
  public boolean hasNoise() {
    return robots().stream().anyMatch(robot -> !simulation.mostNoise(robot.model()).isNone());
  }

  /** Replaces the controller. For each run, the function gets the standard one. */
  public Simulator controller(UnaryOperator<Controller> replacement) {
    requireController();
    controller = replacement;
    return this;
  }

  /** Replaces the sequencers. For each robot, the function gets the standard one. */
  public Simulator sequencer(UnaryOperator<Sequencer> replacement) {
    requireController();
    sequencer = replacement;
    return this;
  }

  /** Gives every robot under the controller a further behaviour, which is always active. */
  public Simulator behaviour(Behaviour further) {
    requireController();
    behaviours.add(further);
    return this;
  }

  /** Replaces the dispatcher of fleets. For each run, the function gets the standard one. */
  public Simulator dispatcher(UnaryOperator<Dispatcher> replacement) {
    requireFleets();
    dispatcher = replacement;
    return this;
  }

  /** Replaces the router of fleets. For each run, the function gets the standard one. */
  public Simulator router(UnaryOperator<Router> replacement) {
    requireFleets();
    router = replacement;
    return this;
  }

  /** Tells a listener how many nanoseconds the coordinator of fleets takes in each step. */
  @Internal
  public Simulator timingCoordinator(LongConsumer listener) {
    stopwatch = Optional.of(listener);
    return this;
  }

  private void requireFleets() {
    Require.that(
        site.isPresent(),
        "Simulation " + simulation + " has no jobs or tour, so it has no such layer.");
  }

  private void requireController() {
    Require.that(
        site.isEmpty(),
        "Simulation " + simulation + " is of fleets, whose layers are a dispatcher and a router.");
    Require.that(
        network.isPresent(),
        "Simulation " + simulation + " has no arrivals or controller, so it has no such layer.");
    Require.that(
        graph.isEmpty(),
        "The robots of "
            + simulation
            + " start so that their priorities must be fixed, which leaves no such layer.");
  }

  /** Tells a listener, now and then, the time that the run has reached. */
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
    Law law = Law.of(simulation, shortcuts);
    return new Run(simulation, law, regime(law)).finish(observer, progress);
  }

  private Regime regime(Law law) {
    if (site.isPresent()) {
      return new UnderDispatch(
          regions.scenario(),
          site.get(),
          simulation,
          (AccelerationLaw) law,
          new UnderDispatch.Layers(
              dispatcher.apply(Dispatcher.nearestFirst()),
              router.apply(Router.quickest()),
              stopwatch));
    }
    if (graph.isPresent()) {
      return new UnderPriorities(
          regions.scenario().robots(),
          graph.get().edges(),
          simulation,
          law,
          robot -> simulation.noiseOf(robot.model(), robot.name()));
    }
    UnderController controlled =
        new UnderController(
            network.orElseThrow(),
            simulation,
            (AccelerationLaw) law,
            new Coordinator.Layers(controller, sequencer, finishingTest),
            List.copyOf(behaviours));
    lineup.ifPresent(named -> controlled.start(named, regions.scenario()::indexOf));
    return controlled;
  }

  /**
   * Runs some robots, with no noise, under edges that are known to be complete and safe for them.
   */
  @Internal
  public static RunResult trial(List<Robot> robots, List<Edge> edges, Simulation simulation) {
    Law law = Law.of(simulation);
    Regime regime = new UnderPriorities(robots, edges, simulation, law, robot -> Noise.NONE);
    return new Run(simulation, law, regime).finish(Optional.empty(), time -> {});
  }
}
