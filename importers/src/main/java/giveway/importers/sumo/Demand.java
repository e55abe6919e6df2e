package giveway.importers.sumo;

import giveway.Units;
import giveway.importers.ImportException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The vehicles that cross the site: on which movement, and when they reach its approach. */
final class Demand implements Departures {
  static final int MOST_ARRIVALS = 200_000;
  static final String TOO_MANY =
      "More than 200,000 vehicles cross the junction. Import a shorter time of the demand.";

  /** An arrivalPos nearer than this to the end of its road, in metres, is as good as the end. */
  private static final double NEAR_END = 5;

  /** Vehicles that enter alike. */
  record Group(VehicleType type, Movement movement, double speed) {}

  /** Random arrivals, at so many a second. */
  record Flow(Group group, double rate, double from, double to) {}

  /** One passage of a route through the site, so long after its departure. */
  private record Passage(List<Movement> ways, double after, double speed) {}

  private record Stretch(List<Network.Road> roads, String kind) {}

  final Map<Group, List<Double>> arrivals = new LinkedHashMap<>();
  final List<Flow> flows = new ArrayList<>();
  private final Site site;
  private final Router router;
  private final Notes notes;
  private final Window window;
  private final Map<Stretch, List<Movement>> ways = new HashMap<>();
  private final Map<List<Movement>, Mix<Movement>> turns = new HashMap<>();
  private int count;

  Demand(Site site, Router router, Window window, Notes notes) {
    this.window = window;
    this.site = site;
    this.router = router;
    this.notes = notes;
  }

  /** Vehicles that may choose their lane take the lanes in turn. */
  @Override
  public void addVehicle(VehicleType type, List<Network.Road> route, Start start, double time) {
    for (Passage passage : passages(type, route, start, 1)) {
      if (++count > MOST_ARRIVALS) {
        throw new ImportException(TOO_MANY);
      }
      Movement way = turns.computeIfAbsent(passage.ways, Mix::even).next(type);
      arrivals
          .computeIfAbsent(group(type, way, passage, 1), unused -> new ArrayList<>())
          .add(time + passage.after);
    }
  }

  @Override
  public void addFlow(
      VehicleType type,
      List<Network.Road> route,
      Start start,
      double rate,
      double from,
      double to) {
    for (Passage passage : passages(type, route, start, rate * (to - from))) {
      for (Movement way : passage.ways) {
        flows.add(
            new Flow(
                group(type, way, passage, rate * (to - from) / passage.ways.size()),
                rate / passage.ways.size(),
                from + passage.after,
                to + passage.after));
      }
    }
  }

  /**
   * All types share a path and its limits. A type whose own limits are lower gets the highest of
   * them as its top speed.
   */
  private Group group(VehicleType type, Movement way, Passage passage, double vehicles) {
    List<Network.Lane> lanes =
        Stream.concat(
                way.lanes().stream(), way.links().stream().flatMap(link -> link.inside().stream()))
            .toList();
    double own = lanes.stream().mapToDouble(lane -> lane.speedFor(type)).max().orElseThrow();
    double shared = lanes.stream().mapToDouble(lane -> lane.speed).max().orElseThrow();
    VehicleType held = own < Math.min(shared, type.speed()) ? type.withSpeed(own) : type;
    boolean differs =
        lanes.stream()
            .anyMatch(
                lane ->
                    Math.abs(
                            Math.min(held.speed(), lane.speed)
                                - Math.min(type.speed(), lane.speedFor(type)))
                        > 0.01 * lane.speed);
    notes.add(Notes.Kind.OWN_LIMITS, differs ? vehicles : 0);
    return new Group(held, way, passage.speed);
  }

  private List<Passage> passages(
      VehicleType type, List<Network.Road> route, Start start, double vehicles) {
    if (!type.drives() || route.isEmpty()) {
      notes.add(type.drives() ? Notes.Kind.NO_ROUTE : Notes.Kind.NOT_ON_ROADS, vehicles);
      return List.of();
    }
    List<Passage> passages = new ArrayList<>();
    boolean meets = false;
    int from = 0;
    while (from + 1 < route.size()) {
      int to = from;
      while (to + 1 < route.size() && site.leadsIn(route.get(to))) {
        to++;
      }
      if (to > from) {
        meets = true;
        double skipped = from == 0 ? 0 : start.position() / route.get(0).speedFor(type);
        double after = Network.timeToLast(route.subList(0, from + 1), type) - skipped;
        boolean endsEarly =
            to + 1 == route.size() && start.arrival() < route.get(to).statedLength() - NEAR_END;
        notes.add(Notes.Kind.PLACED, from == 0 && start.position() > 0 ? vehicles : 0);
        notes.add(Notes.Kind.CUT_SHORT, endsEarly ? vehicles : 0);
        Start here =
            from == 0 && !site.leadsOut(route.get(0))
                ? start
                : new Start(-1, Double.POSITIVE_INFINITY);
        passage(route.subList(from, to + 1), type.vehicleClass(), here, after, vehicles)
            .ifPresent(passages::add);
      }
      from = to + 1;
    }
    notes.add(Notes.Kind.MISSES, meets ? 0 : vehicles);
    notes.add(Notes.Kind.REPEATS, passages.size() > 1 ? vehicles : 0);
    return passages;
  }

  private Optional<Passage> passage(
      List<Network.Road> roads, String kind, Start start, double after, double vehicles) {
    List<Movement> all =
        ways.computeIfAbsent(
            new Stretch(List.copyOf(roads), kind),
            unused -> {
              List<Network.Road> whole = router.toTheArms(site, roads, kind);
              return whole.isEmpty() ? List.of() : Movements.along(whole, kind);
            });
    if (all.isEmpty()) {
      notes.add(Notes.Kind.NO_ROUTE, vehicles);
      return Optional.empty();
    }
    notes.add(Notes.Kind.MOVED, all.get(0).links().size() >= roads.size() ? vehicles : 0);
    notes.add(Notes.Kind.MUST_CHANGE, all.get(0).laneChanges() > 0 ? vehicles : 0);
    List<Movement> own = all.stream().filter(way -> way.first().index() == start.lane()).toList();
    notes.add(Notes.Kind.OTHER_START, start.lane() >= 0 && own.isEmpty() ? vehicles : 0);
    return Optional.of(new Passage(own.isEmpty() ? all : own, after, start.speed()));
  }

  /** A modest flow on each movement for an hour, for a site with no routes. */
  void addUsual(List<Movement> movements) {
    double perHour =
        Math.max(5, Math.min(100, 5 * Math.floor(200.0 / Math.max(1, movements.size()))));
    for (Movement movement : movements) {
      String kind = Movements.usualClass(movement.links()).orElseThrow();
      boolean car = kind.equals("passenger");
      VehicleType type = VehicleType.usual(car ? "car" : kind, kind);
      flows.add(
          new Flow(
              new Group(type, movement, Double.POSITIVE_INFINITY),
              Units.perHour(car ? perHour : perHour / 5),
              window.from(),
              window.from() + 3600));
    }
  }

  List<Group> groups() {
    return Stream.concat(arrivals.keySet().stream(), flows.stream().map(Flow::group))
        .distinct()
        .toList();
  }

  /** The time on SUMO's clock at which the scenario's begins, in seconds. */
  double origin() {
    return window.origin(
        Stream.concat(
                arrivals.values().stream().flatMap(List::stream), flows.stream().map(Flow::from))
            .min(Double::compare)
            .orElse(0.0));
  }
}
