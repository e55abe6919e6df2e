package giveway.traffic;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.control.Driver;
import giveway.geometry.Path;
import giveway.region.Conflict;
import giveway.region.Regions;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jgrapht.alg.util.UnionFind;

/** The layout of a simulation's traffic: its routes, lanes and entry lines, from the zones. */
@Internal
public final class Junction {
  /**
   * A lane's approach, by its route that conflicts first.
   *
   * @param other the route that it conflicts with there
   * @param conflict the position of that conflict
   * @param entry the entry line; negative if the approach has no room for it
   * @param stopping the longest distance in which the lane's robots stop from their speed of entry
   */
  public record Approach(
      Robot route, Robot other, double conflict, double entry, double stopping) {}

  /** A zone of two routes of different lanes. */
  public record Crossing(Robot leader, Robot follower, Conflict conflict) {}

  /** The share of a lane's demand that makes a path its main stream. */
  private static final double MAIN_SHARE = 0.75;

  private final Simulation simulation;
  private final Map<List<Object>, Route> routes = new LinkedHashMap<>();
  private final List<Lane> lanes = new ArrayList<>();
  private final List<Approach> approaches = new ArrayList<>();

  public Junction(Regions regions, Simulation simulation) {
    this.simulation = simulation;
    for (Flow flow : simulation.flows()) {
      for (Path path : flow.paths()) {
        routes.computeIfAbsent(
            List.of(flow.model(), path), unused -> new Route(routes.size(), flow.model(), path));
      }
    }
    BiFunction<Robot, Robot, List<Conflict>> conflicts = regions.conflicts(robots());
    UnionFind<Route> together = new UnionFind<>(new LinkedHashSet<>(routes()));
    Map<Route, List<Route.Link>> links = new LinkedHashMap<>();
    for (Route follower : routes()) {
      List<Route.Link> own = new ArrayList<>();
      links.put(follower, own);
      for (Route leader : routes()) {
        for (Conflict conflict : conflicts.apply(leader.robot, follower.robot)) {
          own.add(new Route.Link(leader, conflict));
          if (conflict.sharedStart()) {
            together.union(leader, follower);
          }
        }
      }
    }
    Map<Route, Lane> byRoot = new LinkedHashMap<>();
    for (Route route : routes()) {
      route.lane = byRoot.computeIfAbsent(together.find(route), unused -> new Lane(byRoot.size()));
      route.lane.routes.add(route);
    }
    lanes.addAll(byRoot.values());
    links.forEach((route, own) -> own.forEach(link -> connect(route, link)));
    lanes.forEach(this::placeEntry);
    markMainStreams();
    routes().forEach(this::timeChangeover);
  }

  private void markMainStreams() {
    Map<Path, Double> byPath = new HashMap<>();
    Map<Lane, Double> byLane = new HashMap<>();
    for (Flow flow : simulation.flows()) {
      double lasts = flow.duration().orElse(simulation.duration().orElse(0));
      double robots = flow.times().size() + flow.rate().orElse(0) * lasts;
      for (Path path : flow.paths()) {
        byPath.merge(path, robots, Double::sum);
        byLane.merge(route(flow.model(), path).lane, robots, Double::sum);
      }
    }
    routes()
        .forEach(
            route ->
                route.mainStream =
                    byPath.getOrDefault(route.robot.path(), 0.0)
                        >= MAIN_SHARE * byLane.getOrDefault(route.lane, 0.0));
  }

  private void timeChangeover(Route route) {
    for (Route.Link link : route.acrossLanes) {
      route.changeover = Math.max(route.changeover, link.changeover(route));
    }
    route.changeover += 2 * simulation.admission().latency();
  }

  private static void connect(Route route, Route.Link link) {
    if (link.leader().lane.equals(route.lane)) {
      route.withinLane.add(link);
    } else {
      route.acrossLanes.add(link);
      route.meets.set(link.leader().index);
      route.exit = Math.max(route.exit, link.followerClear(route));
    }
  }

  /** By default there is room to reach top speed from the line, as far as the approach allows. */
  private void placeEntry(Lane lane) {
    Optional<Map.Entry<Route, Route.Link>> first =
        lane.routes.stream()
            .flatMap(route -> route.acrossLanes.stream().map(link -> Map.entry(route, link)))
            .min(Comparator.comparingDouble(each -> each.getValue().conflict().from()));
    if (first.isEmpty()) {
      return;
    }
    double conflict = first.get().getValue().conflict().from();
    double stopping = 0;
    double runUp = 0;
    double asking = 0;
    for (Flow flow : simulation.flows()) {
      for (Path path : flow.paths()) {
        Route route = route(flow.model(), path);
        if (route.lane.equals(lane)) {
          Model model = flow.model();
          double top = route.limits.highestAt(Math.max(0, conflict));
          Robot entering = route.robot.copy("", route.entrySpeed(flow));
          stopping =
              Math.max(stopping, new Driver(entering, model.mostNoise()).braking().stopPoint());
          runUp = Math.max(runUp, top * top / (2 * model.acceleration()));
          asking = Math.max(asking, anticipation(model) + model.speed() * simulation.step());
        }
      }
    }
    double usual = Math.max(0, Math.min(runUp, conflict - stopping - asking));
    lane.entry = conflict - simulation.admission().area().orElse(usual);
    approaches.add(
        new Approach(
            first.get().getKey().robot,
            first.get().getValue().leader().robot,
            conflict,
            lane.entry,
            stopping));
  }

  /** By default, the distance covered while a request and its answer are on the way. */
  double anticipation(Model model) {
    double there = simulation.stepsTo(simulation.admission().latency()) * simulation.step();
    return simulation.admission().anticipate().orElse(2 * there * model.speed());
  }

  Route route(Model model, Path path) {
    return requireNonNull(routes.get(List.of(model, path)));
  }

  Collection<Route> routes() {
    return routes.values();
  }

  List<Lane> lanes() {
    return lanes;
  }

  /** A robot of each route. */
  public List<Robot> robots() {
    return routes().stream().map(Route::robot).toList();
  }

  /** Each zone between lanes, once. */
  public List<Crossing> crossings() {
    return routes().stream()
        .flatMap(
            route ->
                route.acrossLanes.stream()
                    .filter(link -> link.leader().index < route.index)
                    .map(link -> new Crossing(link.leader().robot, route.robot, link.conflict())))
        .toList();
  }

  /** One for each lane that meets another. */
  public List<Approach> approaches() {
    return approaches;
  }

  /** The entry line of a path that has a flow; infinite if its robots need no permission. */
  public double entryLine(Path path) {
    return routes().stream()
        .filter(route -> route.robot.path().equals(path))
        .mapToDouble(Route::entryLine)
        .min()
        .orElseThrow();
  }
}
