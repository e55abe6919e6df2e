package giveway.importers.sumo;

import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;

/**
 * Counts the departures that will pass each calibrator, on their way to another taker, and then
 * adds the vehicles that the calibrator would insert. Times are those of an empty network.
 */
final class Calibrators implements Departures {
  /** A calibrator's wish for one span of time. */
  private static final class Target {
    final String id;
    final Network.Road road;
    final Window span;
    final double rate;
    final String type;
    final Optional<String> route;
    final StartRule start;
    final Place place;
    double passing;

    Target(String id, Network.Road road, Window span, double rate, StartRule start, Xml xml) {
      this.id = id;
      this.road = road;
      this.span = span;
      this.rate = rate;
      this.start = start;
      type = xml.optional("type").orElse("DEFAULT_VEHTYPE");
      route = xml.optional("route");
      place = xml.place();
    }
  }

  private static final double DAY = 86_400;

  private final Map<Network.Road, List<Target>> targets = new LinkedHashMap<>();
  private final Configuration configuration;
  private final Departures taker;
  private final Notes notes;

  Calibrators(Configuration configuration, Departures taker, Notes notes) {
    this.configuration = configuration;
    this.taker = taker;
    this.notes = notes;
  }

  /** Reads a calibrator. The speeds that it sets are those of a sign. */
  void read(Xml xml, Locations locations, RouteCatalogue routes, SpeedSigns signs) {
    String id = xml.optional("id").orElse("");
    boolean onLane = xml.optional("lane").isPresent();
    List<Network.Lane> lanes =
        onLane
            ? List.of(locations.lane(xml.get("lane"), xml.place()))
            : locations.roads(xml.get("edge"), xml.place()).stream()
                .flatMap(road -> road.lanes.stream())
                .toList();
    xml.require(!lanes.isEmpty(), "This calibrator is on no road.");
    Network.Road road = lanes.get(0).road;
    double position = road.within(xml.optional("pos").map(at -> xml.number(at, "pos")).orElse(0.0));
    NavigableMap<Double, Double> speeds = new TreeMap<>();
    xml.children(
        () -> {
          if (xml.name().equals("route")) {
            routes.define(xml);
          } else if (xml.name().equals("flow")) {
            Window span = ScheduleReader.span(xml, Window.ALWAYS);
            speeds.put(
                span.from(),
                xml.optional("speed").map(v -> xml.number(v, "speed")).orElse(SpeedSigns.OFF));
            speeds.putIfAbsent(span.to(), SpeedSigns.OFF);
            OptionalDouble perHour = xml.amount("vehsPerHour");
            if (perHour.isPresent() && lanes.size() == road.lanes.size()) {
              StartRule start = StartRule.read(xml, configuration.options()).inserted(position);
              targets
                  .computeIfAbsent(road, unused -> new ArrayList<>())
                  .add(
                      new Target(
                          id, road, clipped(span), perHour.getAsDouble() / 3600, start, xml));
            } else if (perHour.isPresent() || xml.optional("type").isPresent()) {
              notes.add(Notes.Kind.CALIBRATORS, 1, id);
            }
          }
        });
    signs.post(id, lanes, speeds);
  }

  /** Within the window, and for a day if nothing ends it. */
  private Window clipped(Window span) {
    double from = Math.max(span.from(), configuration.window().from());
    double to = Math.min(span.to(), configuration.window().to());
    return new Window(
        OptionalDouble.of(from),
        OptionalDouble.of(to > Xml.LARGEST ? from + DAY : Math.max(from, to)));
  }

  @Override
  public void addVehicle(VehicleType type, List<Network.Road> route, Start start, double time) {
    passed(type, route)
        .forEach((target, after) -> target.passing += target.span.contains(time + after) ? 1 : 0);
    taker.addVehicle(type, route, start, time);
  }

  @Override
  public void addFlow(
      VehicleType type,
      List<Network.Road> route,
      Start start,
      double rate,
      double from,
      double to) {
    passed(type, route)
        .forEach(
            (target, after) -> {
              double overlap =
                  Math.min(to + after, target.span.to())
                      - Math.max(from + after, target.span.from());
              target.passing += rate * Math.max(0, overlap);
            });
    taker.addFlow(type, route, start, rate, from, to);
  }

  /** The targets along a route, each with the time that it takes to get there. */
  private Map<Target, Double> passed(VehicleType type, List<Network.Road> route) {
    Map<Target, Double> passed = new HashMap<>();
    for (int i = 0; i < route.size() && !targets.isEmpty(); i++) {
      for (Target target : targets.getOrDefault(route.get(i), List.of())) {
        passed.putIfAbsent(target, Network.timeToLast(route.subList(0, i + 1), type));
      }
    }
    return passed;
  }

  /** Spreads the vehicles that each target lacks over its time. Call it after all other demand. */
  void fill(TypeCatalogue types, RouteCatalogue routes, Dispatcher dispatcher) {
    for (Target target : targets.values().stream().flatMap(List::stream).toList()) {
      double duration = target.span.to() - target.span.from();
      double lacking = Math.rint(target.rate * duration - target.passing);
      target.place.require(lacking <= Demand.MOST_ARRIVALS, Demand.TOO_MANY);
      if (lacking < 0) {
        notes.add(Notes.Kind.SURPLUS, -lacking, target.id);
      } else if (lacking > 0 && target.route.isEmpty()) {
        notes.add(Notes.Kind.CALIBRATORS, 1, target.id);
      } else if (lacking > 0) {
        Mix<List<Network.Road>> onward = new Mix<>();
        routes
            .named(target.route.get(), target.place)
            .forEach((route, share) -> onward.add(from(target, route), share));
        dispatcher.dispatch(
            new Dispatcher.Order(
                new Schedule.Even(target.span.from(), duration / lacking, (int) lacking),
                types.named(target.type, lacking, target.place),
                OptionalDouble.empty(),
                new ItineraryReader.Itinerary(onward.first(), false, type -> onward),
                target.start,
                true,
                target.place));
      }
    }
  }

  private static List<Network.Road> from(Target target, List<Network.Road> route) {
    int at = route.indexOf(target.road);
    target.place.require(at >= 0, "This route does not pass calibrator " + target.id + ".");
    return List.copyOf(route.subList(at, route.size()));
  }
}
