package giveway.network;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Roads;
import giveway.region.EncounterFinder;
import giveway.region.Regions;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;

/**
 * The layout that a simulation's controller works on: routes, cut into stretches, which begin in
 * lanes and meet in junctions. One junction is the case of one stretch for each route. Immutable.
 */
@Internal
public final class Network {
  /**
   * The way up to a lane's first conflict. Positions count from the lane's beginning.
   *
   * @param first that conflict, as the stretch of this lane that has it sees it
   * @param entry the entry line; negative if there is no room for it
   * @param stopping the farthest that robots which start in the lane need to stop
   */
  public record Approach(Meeting first, double entry, double stopping) {
    public Lane lane() {
      return first.follower().lane;
    }

    public Robot route() {
      return first.follower().robot();
    }

    public Robot other() {
      return first.leader().robot();
    }

    public double conflict() {
      return first.conflict().from();
    }

    /** A position in the lane as progress on the track of {@link #route}. */
    public double onPath(double position) {
      return first.follower().from + position;
    }
  }

  /** The share of a lane's demand that makes one way through its junction the main stream. */
  private static final double MAIN_SHARE = 0.75;

  /** Paths that are this close, in metres, run along one road; less for very small robots. */
  private static final double SAME_LINE = 0.02;

  private final Simulation simulation;
  private final Map<List<Object>, Route> byModelAndPath = new LinkedHashMap<>();
  private final List<Route> routes;
  private final List<Stretch> stretches;
  private final List<Lane> lanes;
  private final List<Approach> approaches;
  private final List<Junction> junctions;
  private final boolean isCut;

  private Network(Regions regions, Simulation simulation, boolean cut) {
    this.simulation = simulation;
    List<Robot> named = simulation.hasTraffic() ? List.of() : regions.scenario().robots();
    simulation.flows().forEach(flow -> flow.paths().forEach(path -> add(flow.model(), path)));
    named.forEach(robot -> add(robot.model(), robot.path()));
    routes = List.copyOf(byModelAndPath.values());
    double narrowest = Robot.narrowest(robots());
    EncounterFinder finder = regions.encounters(narrowest, simulation.hasTraffic());
    Roads roads =
        new Roads(
            robots().stream().map(Robot::path).distinct().toList(),
            Math.min(SAME_LINE, narrowest / 50));
    StandingPlaces places =
        cut
            ? new StandingPlaces(routes, roads, simulation, narrowest, finder)
            : new StandingPlaces();
    Stretches found;
    EntryLines lines;
    Set<StandingPlaces.Place> unfit;
    do {
      found = new Stretches(routes, roads, places, finder, simulation.hasTraffic());
      lines = new EntryLines(simulation, named, this::route, found.lanes);
      numberCircuits(found.lanes);
      unfit = found.unfit();
      places.drop(unfit);
    } while (!unfit.isEmpty());
    stretches = List.copyOf(found.all);
    lanes = List.copyOf(found.lanes);
    isCut = !lanes.stream().allMatch(Lane::isApproach);
    approaches = List.copyOf(lines.approaches);
    junctions = Junction.of(lanes);
    markMainStreams(named);
    stretches.forEach(this::timeChangeover);
  }

  /** For a simulation's flows, or else for the scenario's named robots. */
  public static Network of(Regions regions, Simulation simulation) {
    // The checks, the run and the pictures ask in turn, and a seed changes nothing.
    List<Object> basis =
        List.of(
            simulation.flows(),
            simulation.admission(),
            simulation.step(),
            simulation.duration(),
            simulation.outages());
    return regions.derived(basis, Network.class, () -> new Network(regions, simulation, true));
  }

  /** The same with each route as one stretch. */
  public static Network uncut(Regions regions, Simulation simulation) {
    return new Network(regions, simulation, false);
  }

  private void add(Model model, Path path) {
    byModelAndPath.computeIfAbsent(
        List.of(model, path), unused -> new Route(byModelAndPath.size(), model, path));
  }

  private static void numberCircuits(List<Lane> lanes) {
    Graph<Lane, DefaultEdge> graph = new DefaultDirectedGraph<>(DefaultEdge.class);
    Graphs.addAllVertices(graph, lanes);
    for (Lane lane : lanes) {
      lane.stretches.forEach(each -> each.next.ifPresent(next -> graph.addEdge(lane, next)));
    }
    int circuits = 0;
    for (Set<Lane> group :
        new KosarajuStrongConnectivityInspector<>(graph).stronglyConnectedSets()) {
      Lane any = group.iterator().next();
      if (group.size() > 1 || graph.containsEdge(any, any)) {
        int number = circuits++;
        group.forEach(lane -> lane.circuit = number);
      }
    }
  }

  private void markMainStreams(List<Robot> named) {
    Map<Route, Double> demand = new LinkedHashMap<>();
    for (Flow flow : simulation.flows()) {
      double lasts = flow.duration().orElse(simulation.duration().orElse(0));
      double robots = flow.times().size() + flow.rate().orElse(0) * lasts;
      flow.paths().forEach(path -> demand.merge(route(flow.model(), path), robots, Double::sum));
    }
    named.forEach(robot -> demand.merge(route(robot.model(), robot.path()), 1.0, Double::sum));
    Map<Object, Double> byWay = new HashMap<>();
    double[] byLane = new double[lanes.size()];
    demand.forEach(
        (route, robots) -> {
          for (Route.Stage stage : route.stages()) {
            byWay.merge(wayOf(stage.stretch()), robots, Double::sum);
            byLane[stage.stretch().lane.index] += robots;
          }
        });
    for (Stretch stretch : stretches) {
      stretch.mainStream =
          byWay.getOrDefault(wayOf(stretch), 0.0) >= MAIN_SHARE * byLane[stretch.lane.index];
    }
  }

  /** What the stretches of different models have in common if they go the same way. */
  private static Object wayOf(Stretch stretch) {
    Path path = stretch.robot().path();
    if (stretch.route.stages().size() == 1) {
      return path;
    }
    Pose end = path.poseAt(path.length());
    return stretch.next.isPresent()
        ? List.of(stretch.lane, stretch.next.get())
        : List.of(stretch.lane, Math.round(end.x()), Math.round(end.y()));
  }

  private void timeChangeover(Stretch stretch) {
    for (Meeting meeting : stretch.acrossLanes) {
      meeting.time();
      stretch.changeover = Math.max(stretch.changeover, meeting.changeover());
    }
    stretch.changeover += 2 * simulation.admission().latency();
  }

  /**
   * How much earlier than it must a robot asks. By default it is the distance covered while a
   * request and its answer are on the way.
   */
  public static double anticipation(Model model, Simulation simulation) {
    double there = simulation.stepsTo(simulation.admission().latency()) * simulation.step();
    return simulation.admission().anticipate().orElse(2 * there * model.speed());
  }

  public Route route(Model model, Path path) {
    return requireNonNull(byModelAndPath.get(List.of(model, path)));
  }

  /** Whether any route has several stretches. */
  public boolean isCut() {
    return isCut;
  }

  public List<Route> routes() {
    return routes;
  }

  public List<Stretch> stretches() {
    return stretches;
  }

  public List<Lane> lanes() {
    return lanes;
  }

  /** Every lane is in one; those with conflicts come first. */
  public List<Junction> junctions() {
    return junctions;
  }

  /** A robot of each route. */
  public List<Robot> robots() {
    return routes.stream().map(Route::robot).toList();
  }

  /** Each zone between lanes, once. */
  public List<Meeting> crossings() {
    return stretches.stream()
        .flatMap(stretch -> stretch.acrossLanes.stream())
        .filter(meeting -> meeting.leader().index < meeting.follower().index)
        .toList();
  }

  /** One for each lane that has an entry line. */
  public List<Approach> approaches() {
    return approaches;
  }

  /**
   * The first entry line of each path, which is at its start if its robots are admitted off the
   * scene, and infinite if they need no permission.
   */
  public Map<Path, Double> entryLines() {
    Map<Path, Double> lines = new HashMap<>();
    for (Route route : routes) {
      lines.merge(
          route.robot().path(),
          route.robot().track().positionAt(Math.max(0, route.stages().get(0).entryLine())),
          Math::min);
    }
    return lines;
  }
}
