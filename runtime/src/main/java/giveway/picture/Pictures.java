package giveway.picture;

import giveway.Internal;
import giveway.Require;
import giveway.geometry.Pose;
import giveway.network.Network;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.priority.Verdict;
import giveway.region.Regions;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.simulation.RunResult;
import giveway.traffic.Lineup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Envelope;

/** The pictures of a scenario that need no run. */
public final class Pictures {
  private Pictures() {}

  /**
   * The layout and the paths to scale, with the conflict areas and the named robots at their
   * starts. With no named robots, it has the stations, and the robots of fleets at their homes.
   */
  public static Picture junction(Regions regions) {
    return junction(regions, Set.of());
  }

  /** The same, with some paths or robots marked. */
  @Internal
  public static Picture junction(Regions regions, Set<Object> marked) {
    if (regions.scenario().robots().isEmpty() && hasSite(regions.scenario())) {
      return site(regions, regions.scenario().name(), marked);
    }
    Ground ground = Ground.of(regions);
    List<PlacedRobot> robots =
        regions.scenario().robots().stream().map(PlacedRobot::atStart).toList();
    Envelope frame =
        ground.frame(robots.stream().flatMap(each -> each.poses().stream()).toList(), marked);
    return new JunctionMap(regions.scenario().name(), ground, frame, marked)
        .finish(robots, List.of());
  }

  private static boolean hasSite(Scenario scenario) {
    return !scenario.stations().isEmpty() || !scenario.fleets().isEmpty();
  }

  private static Picture site(Regions regions, String title, Set<Object> marked) {
    FloorPlans floors = new FloorPlans(regions);
    return floors.areNeeded()
        ? floors.draw(title, marked)
        : new SiteMap(title, regions, marked)
            .finish(SiteMap.robots(regions), marked, marked, () -> {});
  }

  /** If robots get stuck under the graph: where, and who waits for whom. Otherwise their starts. */
  public static Picture junction(PriorityGraph graph) {
    return junction(graph, Set.of());
  }

  /** The same, with some paths or robots marked. */
  @Internal
  public static Picture junction(PriorityGraph graph, Set<Object> marked) {
    Verdict verdict = graph.verdict();
    Map<Robot, Double> stuck = verdict.deadlockProgress();
    if (stuck.isEmpty()) {
      return junction(graph.regions(), marked);
    }
    List<Edge> waits = waits(graph, verdict);
    List<PlacedRobot> robots = new ArrayList<>();
    Envelope frame = new Envelope();
    Ground ground = Ground.of(graph.regions());
    for (Robot robot : graph.regions().scenario().robots()) {
      if (stuck.containsKey(robot) || robot.parks()) {
        PlacedRobot placed =
            new PlacedRobot(
                robot, stuck.getOrDefault(robot, robot.track().length()), stuck.containsKey(robot));
        robots.add(placed);
        if (placed.stuck() || waits.stream().anyMatch(edge -> edge.leader().equals(robot))) {
          placed.poses().forEach(pose -> frame.expandToInclude(pose.x(), pose.y()));
        }
      }
    }
    frame.expandBy(2.6 * ground.reach);
    String title = graph.regions().scenario() + ": " + verdict;
    return new JunctionMap(title, ground, frame, marked).finish(robots, waits);
  }

  /**
   * The loops that deadlock; and for each other robot that is stuck, the priority that stops it
   * first.
   */
  static List<Edge> waits(PriorityGraph graph, Verdict verdict) {
    Map<Robot, Double> stuck = verdict.deadlockProgress();
    ToDoubleFunction<Edge> limit =
        edge ->
            edge.progressFrontier()
                .at(stuck.getOrDefault(edge.leader(), edge.leader().track().length()));
    Map<Robot, Edge> waits = new LinkedHashMap<>();
    verdict.loops().stream()
        .filter(loop -> !loop.feasible())
        .flatMap(loop -> loop.edges().stream())
        .forEach(edge -> waits.putIfAbsent(edge.follower(), edge));
    graph.edges().stream()
        .filter(
            edge ->
                stuck.containsKey(edge.follower())
                    && (stuck.containsKey(edge.leader()) || edge.isBlocked()))
        .sorted(Comparator.comparingDouble(limit))
        .forEach(edge -> waits.putIfAbsent(edge.follower(), edge));
    return List.copyOf(waits.values());
  }

  /**
   * The paths of a simulation's traffic to scale, with the conflict areas and the entry lines. For
   * fleets: the stations, the robots at their homes, and what keeps them from a job, if anything
   * does.
   *
   * @throws IllegalArgumentException if the simulation has no arrivals, fleets or controller
   */
  public static Picture junction(Regions regions, Simulation traffic) {
    return junction(regions, traffic, Set.of());
  }

  /** The same, with some paths marked. */
  @Internal
  public static Picture junction(Regions regions, Simulation traffic, Set<Object> marked) {
    Scenario scenario = regions.scenario();
    if (traffic.hasFleets()) {
      return FleetFault.of(regions, List.of(traffic), marked)
          .map(fault -> fault.draw(marked))
          .orElseGet(() -> site(regions, scenario + ": " + traffic, marked));
    }
    Ground ground = Ground.of(scenario.layout(), networkOf(regions, traffic));
    List<PlacedRobot> robots =
        scenario.robots().stream()
            .filter(robot -> traffic.hasNamedRobots())
            .map(PlacedRobot::atStart)
            .toList();
    List<Pose> starts = robots.stream().flatMap(each -> each.poses().stream()).toList();
    return new JunctionMap(scenario + ": " + traffic, ground, ground.frame(starts, marked), marked)
        .finish(robots, List.of());
  }

  /**
   * The same map with each junction's share of the time that a run lost; for fleets, with the
   * places where they waited.
   *
   * @throws IllegalArgumentException if the run had no controller
   */
  public static Picture delays(Regions regions, RunResult result) {
    if (result.fleet().isPresent()) {
      return new WaitingMap(regions, result).draw();
    }
    Ground ground = Ground.of(regions.scenario().layout(), networkOf(regions, result.simulation()));
    return new DelayMap(result).draw(ground, List.of());
  }

  static Network networkOf(Regions regions, Simulation simulation) {
    Require.that(
        simulation.hasController(), "Simulation " + simulation + " has no arrivals or controller.");
    return simulation.hasTraffic()
        ? Network.of(regions, simulation)
        : Lineup.of(regions, simulation).network();
  }

  /**
   * The deadlock of the first of these blocks that has one; else a fault of the fleets; else the
   * site if one of its stations or homes is marked; else the robots, or else the traffic.
   */
  @Internal
  public static Picture overview(Regions regions, List<Priorities> blocks, Set<Object> marked) {
    for (Priorities block : blocks) {
      PriorityGraph graph = PriorityGraph.of(regions, block);
      if (!graph.verdict().deadlock().isEmpty()) {
        return junction(graph, marked);
      }
    }
    Scenario scenario = regions.scenario();
    Optional<FleetFault> fault = FleetFault.of(regions, scenario.simulations(), marked);
    if (fault.isPresent()) {
      return fault.get().draw(marked);
    }
    if (scenario.stations().stream().map(Station::point).anyMatch(marked::contains)
        || scenario.fleets().stream()
            .flatMap(each -> each.homes().stream())
            .anyMatch(marked::contains)) {
      return site(regions, scenario.name(), marked);
    }
    return scenario.simulations().stream()
        .filter(each -> each.hasTraffic() && scenario.robots().isEmpty())
        .findFirst()
        .map(traffic -> junction(regions, traffic, marked))
        .orElseGet(() -> junction(regions, marked));
  }

  /** The obstacle region of two robots, and what the graph's priorities between them forbid. */
  public static Picture coordinationSpace(PriorityGraph graph, Robot across, Robot up) {
    return new CoordinationSpace(graph, across, up).draw(Optional.empty());
  }

  /** An arrow runs from the robot that goes first. The tightest loop is marked. */
  public static Picture priorityGraph(PriorityGraph graph) {
    return new GraphDrawing(graph).draw();
  }
}
