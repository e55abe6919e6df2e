package giveway.importers.sumo;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Point;
import giveway.importers.sumo.LanePoints.Stop;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;

/**
 * A whole network as points and links: its lanes, its connections, and its routes' lane changes.
 */
final class Streets {
  private final Models models;
  private final LanePoints stops;
  private final Bridges bridges;
  private final Map<LaneRoute, Stop> starts = new HashMap<>();
  private final Map<LaneRoute, Stop> ends = new HashMap<>();
  private final Map<LaneChange, Stop> joins = new LinkedHashMap<>();

  /** The links from each point to each other. Models whose limits differ have one each. */
  private final Map<Waypoint, Map<Waypoint, List<Link>>> onward = new HashMap<>();

  final List<Network.Lane> lanes;
  final List<Network.Link> connections;
  final Overpasses overpasses;
  final List<Waypoint> points;
  final List<Link> links = new ArrayList<>();

  Streets(Network net, Models models, List<DistrictDemand.Group> groups) {
    this.models = models;
    lanes =
        net.roads.values().stream()
            .flatMap(road -> road.lanes.stream())
            .filter(lane -> models.kinds().stream().anyMatch(lane.allows))
            .toList();
    connections =
        lanes.stream()
            .flatMap(lane -> lane.links.stream())
            .filter(link -> models.kinds().stream().anyMatch(link::allows))
            .toList();
    double widest =
        models.types().values().stream().mapToDouble(VehicleType::width).max().orElseThrow();
    overpasses = new Overpasses(lanes, connections, widest);
    bridges = overpasses.bridges;
    stops = new LanePoints(lanes);
    for (Network.Lane lane : lanes) {
      bridges.changesOn(lane).forEach(at -> stops.add(lane, at, "level" + Math.round(at)));
    }
    addEnds(groups);
    groups.forEach(group -> addChanges(group.route()));
    points = stops.settle(connections);
    lanes.forEach(this::linkAlong);
    connections.forEach(this::linkAcross);
    joins.forEach(this::linkChange);
  }

  /** As in SUMO, a vehicle's whole body is on its first lane, and its front ends on its last. */
  private void addEnds(List<DistrictDemand.Group> groups) {
    Map<Network.Lane, Double> halves = new HashMap<>();
    for (DistrictDemand.Group group : groups) {
      for (Network.Lane lane : List.of(group.route().first(), group.route().last())) {
        double half = models.of(group.type()).wheelbase() / 2;
        halves.merge(lane, Math.min(half, lane.length() / 4), Math::max);
      }
    }
    for (DistrictDemand.Group group : groups) {
      LaneRoute route = group.route();
      double usual = requireNonNull(halves.get(route.first()));
      double latest = Math.floor(route.first().length() - 3 * usual);
      double from = Math.min(route.from(), latest);
      Stop start =
          from <= usual
              ? stops.add(route.first(), usual, "start")
              : stops.add(route.first(), from, "start" + Math.round(from));
      double last = route.last().length() - requireNonNull(halves.get(route.last()));
      boolean behind = route.links().isEmpty() && route.to() <= start.distance() + usual;
      Stop end =
          route.to() >= last || behind
              ? stops.add(route.last(), last, "end")
              : stops.add(route.last(), route.to(), "end" + Math.round(route.to()));
      boolean early = route.links().isEmpty() && end.distance() <= start.distance();
      starts.put(route, start);
      ends.put(route, early ? stops.out(route.last()) : end);
    }
  }

  private void addChanges(LaneRoute route) {
    for (int i = 0; i < route.links().size(); i++) {
      if (!route.laneAfter(i).equals(route.links().get(i).to())) {
        joins.computeIfAbsent(
            LaneChange.after(route.links().get(i), route.laneAfter(i)),
            change ->
                stops.add(change.to(), change.joinsAt(), "join" + Math.round(change.joinsAt())));
      }
    }
  }

  private void linkAlong(Network.Lane lane) {
    List<Stop> all = List.copyOf(stops.on(lane).values());
    for (int i = 1; i < all.size(); i++) {
      link(
          all.get(i - 1),
          all.get(i),
          Polyline.part(lane.shape, all.get(i - 1).distance(), all.get(i).distance()),
          bridges.levelAt(lane, (all.get(i - 1).distance() + all.get(i).distance()) / 2),
          type -> limitOn(List.of(lane), type));
    }
  }

  private void linkAcross(Network.Link link) {
    Polyline line = Polyline.across(link);
    link(
        stops.out(link.from()),
        stops.in(link.to()),
        line.corners.stream().map(Polyline.Corner::at).toList(),
        bridges.levelOf(link.from().road.to),
        type -> {
          if (!link.allows(type.vehicleClass())) {
            return 0;
          }
          return link.via().isPresent()
              ? limitOn(link.inside(), type)
              : Math.min(line.slowest(), limitOn(List.of(link.from(), link.to()), type));
        });
  }

  private void linkChange(LaneChange change, Stop join) {
    link(
        change.across().map(link -> stops.out(link.from())).orElse(stops.in(change.from())),
        join,
        change.line(join),
        bridges.levelAt(change.to(), 0),
        type -> limitOn(change.lanes(), type));
  }

  /** Zero if the type may not drive them all. */
  private static double limitOn(List<Network.Lane> lanes, VehicleType type) {
    return lanes.stream()
        .mapToDouble(lane -> lane.allows.test(type.vehicleClass()) ? lane.speedFor(type) : 0)
        .min()
        .orElseThrow();
  }

  private void link(
      Stop first,
      Stop last,
      List<Coordinate> line,
      int level,
      ToDoubleFunction<VehicleType> limits) {
    Waypoint from = stops.at(first);
    Waypoint to = stops.at(last);
    if (from.equals(to)) {
      return;
    }
    List<Link> parallel =
        onward
            .computeIfAbsent(from, unused -> new HashMap<>())
            .computeIfAbsent(to, unused -> new ArrayList<>());
    Map<Double, List<Model>> byLimit = new LinkedHashMap<>();
    models
        .types()
        .forEach(
            (model, type) -> {
              double limit = limits.applyAsDouble(type);
              if (limit > 0 && parallel.stream().noneMatch(link -> link.allows(model))) {
                byLimit.computeIfAbsent(limit, unused -> new ArrayList<>()).add(model);
              }
            });
    byLimit.forEach(
        (limit, drivers) -> {
          Link.Builder link = Link.oneWay(from, to).level(level).through(corners(from, line, to));
          if (drivers.stream().anyMatch(model -> limit < model.speed())) {
            link.limit(limit);
          }
          if (drivers.size() < models.types().size()) {
            link.onlyFor(drivers.toArray(Model[]::new));
          }
          parallel.add(link.build());
          links.add(parallel.get(parallel.size() - 1));
        });
  }

  private static Point[] corners(Waypoint from, List<Coordinate> line, Waypoint to) {
    return Polyline.cornersBetween(
            new Coordinate(from.place().x(), from.place().y()),
            line,
            new Coordinate(to.place().x(), to.place().y()))
        .stream()
        .map(corner -> new Point(corner.x, corner.y))
        .toArray(Point[]::new);
  }

  int laneChanges() {
    return joins.size();
  }

  /** The links that a model drives on a route. There are none if the route has no length. */
  List<Link> along(LaneRoute route, Model model) {
    List<Waypoint> passed = new ArrayList<>();
    Stop at = requireNonNull(starts.get(route));
    for (int i = 0; i < route.links().size(); i++) {
      Network.Link link = route.links().get(i);
      pass(at, stops.out(link.from()), passed);
      at = stops.in(link.to());
      if (!route.laneAfter(i).equals(link.to())) {
        LaneChange change = LaneChange.after(link, route.laneAfter(i));
        if (change.across().isEmpty()) {
          pass(at, at, passed);
        }
        at = requireNonNull(joins.get(change));
      }
    }
    pass(at, requireNonNull(ends.get(route)), passed);
    List<Link> driven = new ArrayList<>();
    for (int i = 1; i < passed.size(); i++) {
      onward(passed.get(i - 1)).getOrDefault(passed.get(i), List.of()).stream()
          .filter(link -> link.allows(model))
          .forEach(driven::add);
    }
    return driven;
  }

  private void pass(Stop from, Stop to, List<Waypoint> passed) {
    stops
        .on(from.lane())
        .subMap(from.distance(), true, to.distance(), true)
        .values()
        .forEach(stop -> passed.add(stops.at(stop)));
  }

  private Map<Waypoint, List<Link>> onward(Waypoint point) {
    return onward.getOrDefault(point, Map.of());
  }

  /** The points that tell a way from all others: its ends, and the one after each fork. */
  List<Waypoint> via(List<Link> way) {
    List<Waypoint> via = new ArrayList<>(List.of(way.get(0).from()));
    Set<Waypoint> unnamed = new HashSet<>(via);
    for (int i = 0; i < way.size(); i++) {
      Link link = way.get(i);
      boolean last = i + 1 == way.size();
      // A way that comes round to a point needs one named in between.
      if (last || onward(link.from()).size() > 1 || unnamed.contains(way.get(i + 1).to())) {
        via.add(link.to());
        unnamed.clear();
      }
      unnamed.add(link.to());
    }
    return via;
  }
}
