package giveway.picture;

import giveway.Internal;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What analysis adds to a map, as shapes in metres.
 *
 * @param roads the ground that bodies cover
 * @param conflicts the conflict areas
 * @param entryLines the two ends of each
 * @param atHome the robots of fleets
 * @param stuck the robots of a deadlock, where they get stuck
 * @param stuckNames where to write the name of each: toward its tail, clear of the arrows
 * @param arrows from each stuck robot to the one that it waits for
 * @param fault the place of what keeps a fleet from its jobs
 */
@Internal
public record MapOverlay(
    List<Area> roads,
    List<Area> conflicts,
    List<List<Point>> entryLines,
    List<Area> atHome,
    List<Area> stuck,
    Map<String, Point> stuckNames,
    List<List<Point>> arrows,
    Optional<Point> fault) {
  public static final MapOverlay NONE =
      new MapOverlay(
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          List.of(),
          Map.of(),
          List.of(),
          Optional.empty());

  /** A shape on a level, by its outer edges and those of its holes. */
  public record Area(int level, List<List<Point>> rings) {}

  /**
   * Has the deadlock of the first of these blocks that has one, and the traffic of the simulation
   * if one is chosen. Of the faults of fleets it prefers one at a marked point.
   */
  public static MapOverlay of(
      Regions regions, List<Priorities> blocks, Optional<Simulation> chosen, Set<Object> marked) {
    Ground ground = ground(regions, chosen);
    List<Area> stuck = new ArrayList<>();
    Map<String, Point> names = new LinkedHashMap<>();
    List<List<Point>> arrows = new ArrayList<>();
    blocks.stream()
        .map(block -> PriorityGraph.of(regions, block))
        .filter(graph -> !graph.verdict().deadlock().isEmpty())
        .findFirst()
        .ifPresent(graph -> addDeadlock(graph, stuck, names, arrows));
    return new MapOverlay(
        ground.roads.stream().map(road -> new Area(0, MapShapes.rings(road))).toList(),
        ground.conflictLevels().stream()
            .map(level -> new Area(level, MapShapes.rings(ground.conflictsOn(level))))
            .toList(),
        ground.entryLines.stream().map(MapOverlay::ends).toList(),
        SiteMap.robots(regions).stream().map(MapOverlay::area).toList(),
        stuck,
        names,
        arrows,
        FleetFault.of(regions, regions.scenario().simulations(), marked)
            .map(FleetFault::place)
            .map(Waypoint::place));
  }

  private static Ground ground(Regions regions, Optional<Simulation> chosen) {
    Scenario scenario = regions.scenario();
    return chosen
        .filter(run -> run.hasController() && !run.hasFleets())
        .or(
            () ->
                scenario.simulations().stream()
                    .filter(run -> run.hasTraffic() && scenario.robots().isEmpty())
                    .findFirst())
        .map(run -> Ground.of(scenario.layout(), Pictures.networkOf(regions, run)))
        .orElseGet(() -> Ground.of(regions));
  }

  private static void addDeadlock(
      PriorityGraph graph, List<Area> stuck, Map<String, Point> names, List<List<Point>> arrows) {
    Map<Robot, Double> progress = graph.verdict().deadlockProgress();
    progress.forEach((robot, at) -> stuck.add(area(new PlacedRobot(robot, at, true))));
    progress.forEach(
        (robot, at) ->
            names.put(
                robot.name(),
                MapShapes.place(
                    Outlines.ahead(robot.track().poseAt(at), -0.6 * robot.track().reach()))));
    Pictures.waits(graph, graph.verdict())
        .forEach(
            edge ->
                arrows.add(
                    List.of(centre(edge.follower(), progress), centre(edge.leader(), progress))));
  }

  /** A leader that is not stuck is parked at the end of its path. */
  private static Point centre(Robot robot, Map<Robot, Double> stuck) {
    return MapShapes.place(robot.track().poseAt(stuck.getOrDefault(robot, robot.track().length())));
  }

  private static Area area(PlacedRobot placed) {
    return new Area(placed.level(), MapShapes.outlines(placed));
  }

  private static List<Point> ends(EntryLine line) {
    Pose across =
        new Pose(line.front().x(), line.front().y(), line.front().heading() + Math.PI / 2);
    return List.of(
        MapShapes.place(Outlines.ahead(across, 0.75 * line.width())),
        MapShapes.place(Outlines.ahead(across, -0.75 * line.width())));
  }
}
