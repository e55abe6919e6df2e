package giveway.check;

import giveway.Cancellation;
import giveway.Internal;
import giveway.LimitException;
import giveway.network.Network;
import giveway.priority.PriorityGraph;
import giveway.priority.Verdict;
import giveway.region.Regions;
import giveway.roadmap.Site;
import giveway.scenario.Priorities;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.traffic.Lineup;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Everything that {@code giveway check} says about a scenario whose values make sense. */
public final class Check {
  private static final long MOST_EDGES = 5_000_000;

  private final Map<Priorities, Verdict> verdicts = new LinkedHashMap<>();
  private final List<Finding> findings;

  private Check(Regions regions) {
    Scenario scenario = regions.scenario();
    requireWorkable(regions);
    Findings found = new Findings();
    StartCheck.run(regions, found);
    for (Priorities priorities : scenario.priorities()) {
      PriorityGraph graph = PriorityGraph.of(regions, priorities);
      RuleCheck.run(priorities, graph, found);
      verdicts.put(priorities, judge(priorities, graph, found));
    }
    // A scenario without priorities is fine to explore, until a simulation needs some.
    boolean runsWithout = !simulationsOf(Priorities.none(), scenario).isEmpty();
    boolean controlled =
        scenario.simulations().stream()
            .anyMatch(run -> run.hasController() && run.hasNamedRobots());
    if (runsWithout || controlled || scenario.priorities().isEmpty()) {
      PriorityGraph graph = PriorityGraph.of(regions, Priorities.none());
      if (runsWithout) {
        RuleCheck.run(Priorities.none(), graph, found);
      }
      judge(Priorities.none(), graph, found);
    }
    EffectCheck.robots(scenario, found);
    if (!scenario.fleets().isEmpty()) {
      FleetCheck fleets = new FleetCheck(regions, Site.of(regions), found);
      fleets.homes();
      scenario.simulations().forEach(fleets::run);
    }
    for (Simulation simulation : scenario.simulations()) {
      MotionCheck.endlessStops(simulation, found);
      if (simulation.hasFleets()) {
        FleetEffectCheck.run(simulation, Site.of(regions), found);
      } else if (simulation.hasTraffic()) {
        Network network = Network.of(regions, simulation);
        if (simulation.duration().isEmpty()) {
          MotionCheck.steps(simulation, network.robots(), found);
        }
        TrafficCheck.run(simulation, network, found);
        EffectCheck.traffic(simulation, network, found);
      } else if (simulation.hasController()) {
        Lineup lineup = Lineup.of(regions, simulation);
        MotionCheck.steps(simulation, scenario.robots(), found);
        TrafficCheck.lineup(simulation, lineup, found);
        if (lineup.fixed().isPresent()) {
          PriorityGraph graph = lineup.fixed().get();
          CycleCheck.thinMargins(simulation, graph, graph.verdict(), found);
          ParkingCheck.thinMargins(simulation, graph, found);
          EffectCheck.fixedOrder(simulation, lineup.unordered(), found);
          EffectCheck.noise(simulation, scenario.robots(), found);
        } else {
          EffectCheck.traffic(simulation, lineup.network(), found);
        }
      } else {
        EffectCheck.noise(simulation, scenario.robots(), found);
      }
    }
    findings = found.toList();
  }

  /** Checks the start, each priorities block and each simulation. */
  public static Check of(Regions regions) {
    return new Check(regions);
  }

  private static void requireWorkable(Regions regions) {
    Scenario scenario = regions.scenario();
    long work = (long) scenario.priorities().size() * regions.zones().size();
    for (Simulation each : scenario.simulations()) {
      work += each.hasTraffic() ? each.routes() : regions.zones().size();
    }
    if (work > MOST_EDGES) {
      throw new LimitException(
          "The priorities and simulations may have 5 million edges to check at most. Split the file.");
    }
  }

  private static Verdict judge(Priorities priorities, PriorityGraph graph, Findings found) {
    Cancellation.check();
    Verdict verdict = graph.verdict();
    CycleCheck.deadlocks(priorities, graph, verdict, found);
    ParkingCheck.run(priorities, graph, found);
    List<Simulation> simulations = simulationsOf(priorities, graph.regions().scenario());
    for (Simulation each :
        simulations.isEmpty() ? List.of(Simulation.of(priorities)) : simulations) {
      MotionCheck.run(each, graph, found);
      CycleCheck.thinMargins(each, graph, verdict, found);
      ParkingCheck.thinMargins(each, graph, found);
    }
    return verdict;
  }

  private static List<Simulation> simulationsOf(Priorities priorities, Scenario scenario) {
    return scenario.simulations().stream()
        .filter(
            simulation -> !simulation.hasController() && simulation.priorities().equals(priorities))
        .toList();
  }

  /** What keeps a simulation from running safely. The graph is that of its priorities. */
  @Internal
  public static List<Finding> obstacles(Simulation simulation, PriorityGraph graph) {
    Findings found = new Findings();
    StartCheck.run(graph.regions(), found);
    RuleCheck.run(simulation.priorities(), graph, found);
    MotionCheck.run(simulation, graph, found);
    return preventing(found);
  }

  /** The same for a simulation with arrivals. */
  @Internal
  public static List<Finding> obstacles(Simulation simulation, Network network) {
    Findings found = new Findings();
    TrafficCheck.run(simulation, network, found);
    return preventing(found);
  }

  /** The same for named robots under a controller. */
  @Internal
  public static List<Finding> obstacles(Simulation simulation, Regions regions, Lineup lineup) {
    Findings found = new Findings();
    StartCheck.run(regions, found);
    MotionCheck.run(simulation, PriorityGraph.of(regions, Priorities.none()), found);
    TrafficCheck.lineup(simulation, lineup, found);
    return preventing(found);
  }

  /**
   * The same for fleets. A home in the way rules their run out, since no robot is routed past one.
   */
  @Internal
  public static List<Finding> obstacles(Simulation simulation, Regions regions, Site site) {
    Findings found = new Findings();
    FleetCheck fleets = new FleetCheck(regions, site, found);
    fleets.homes();
    fleets.run(simulation);
    return found.toList();
  }

  private static List<Finding> preventing(Findings found) {
    return found.toList().stream().filter(finding -> finding.code().preventsRun()).toList();
  }

  /** The errors and warnings. */
  public List<Finding> findings() {
    return findings;
  }

  /** The verdict on each priorities block, in the order of the scenario. */
  public Map<Priorities, Verdict> verdicts() {
    return Collections.unmodifiableMap(verdicts);
  }
}
