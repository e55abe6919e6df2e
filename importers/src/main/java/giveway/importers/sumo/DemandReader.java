package giveway.importers.sumo;

import giveway.importers.ImportException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads vehicles, trips and flows. Files are read twice, so that definitions may come in any. */
final class DemandReader {
  /** A flow with no end runs for a day, as in SUMO. */
  private static final double DAY = 86_400;

  /** An even flow of more vehicles than this becomes a random one with the same rate. */
  private static final int MOST_LISTED = 50_000;

  private static final Pattern POISSON = Pattern.compile("\\s*exp\\((.*)\\)\\s*");

  /** When the vehicles of one element depart: so many evenly, or at random if there is a rate. */
  private record Schedule(double begin, double period, long count, double rate, double end) {
    double expected() {
      return rate > 0 ? rate * (end - begin) : count;
    }
  }

  /**
   * The routes of one element.
   *
   * @param key tells them from those of other elements
   */
  private record Routes(
      List<Network.Road> key, Function<VehicleType, Mix<List<Network.Road>>> of) {}

  private final Catalogue catalogue;
  private final Router router;
  private final Departures demand;
  private final Notes notes;

  DemandReader(Network net, Router router, Departures demand, Notes notes) {
    catalogue = new Catalogue(net);
    this.router = router;
    this.demand = demand;
    this.notes = notes;
  }

  void define(Path file) throws IOException {
    try (Xml xml = new Xml(file)) {
      if (!Set.of(
              "routes",
              "additional",
              "add",
              "flows",
              "flowdefs",
              "trips",
              "tripdefs",
              "route-alternatives")
          .contains(xml.name())) {
        throw new ImportException(file + " holds no SUMO routes. " + Formats.describe(xml, file));
      }
      xml.children(() -> catalogue.define(xml));
    }
  }

  void read(Path file) throws IOException {
    try (Xml xml = new Xml(file)) {
      xml.children(() -> element(xml, 0, OptionalDouble.empty()));
    }
  }

  private void element(Xml xml, double begin, OptionalDouble end) {
    switch (xml.name()) {
      case "vehicle", "trip", "tripdef" -> single(xml);
      case "flow" ->
          vehicles(
              xml,
              flow(
                  xml,
                  xml.time("begin").orElse(begin),
                  xml.optional("end").isPresent() ? xml.time("end") : end));
      case "interval" -> {
        double from = xml.time("begin").orElse(0);
        OptionalDouble to = xml.time("end");
        xml.children(() -> element(xml, from, to));
      }
      case "person", "personFlow", "container", "containerFlow" -> notes.add(Notes.Kind.PERSONS, 1);
      case "include" -> notes.add(Notes.Kind.INCLUDES, 1, xml.get("href"));
      default -> {}
    }
  }

  private void single(Xml xml) {
    String depart = xml.get("depart");
    if (depart.matches("triggered|containerTriggered|split")) {
      notes.add(Notes.Kind.NO_TIME, 1);
      return;
    }
    double time = depart.matches("now|begin") ? 0 : xml.time("depart").orElseThrow();
    // Old files repeat a vehicle in place of a flow.
    long count = 1 + (long) Math.min(MOST_LISTED, xml.amount("repno").orElse(0));
    vehicles(xml, new Schedule(time, count > 1 ? xml.time("period").orElse(0) : 0, count, 0, time));
  }

  private static Schedule flow(Xml xml, double begin, OptionalDouble stated) {
    OptionalDouble number = xml.amount("number", "no");
    Matcher poisson = POISSON.matcher(xml.optional("period").orElse(""));
    OptionalDouble random =
        poisson.matches()
            ? OptionalDouble.of(xml.number(poisson.group(1), "rate"))
            : xml.amount("probability");
    double end = Math.max(begin, stated.orElse(begin + DAY));
    double period;
    if (random.isPresent()) {
      period = 1 / Math.max(0, random.getAsDouble());
    } else if (xml.optional("period").isPresent()) {
      period = xml.time("period").orElseThrow();
      xml.require(period > 0, "The period of a flow must be above zero.");
    } else if (xml.optional("vehsPerHour", "perHour").isPresent()) {
      period = 3600 / xml.amount("vehsPerHour", "perHour").orElseThrow();
    } else {
      xml.require(
          number.isPresent(), "This flow has no number, vehsPerHour, period or probability.");
      period = (end - begin) / Math.max(1, number.getAsDouble());
    }
    if (Double.isInfinite(period)) {
      return new Schedule(begin, 0, 0, 0, begin);
    }
    double fitting =
        period == 0 || (number.isPresent() && stated.isEmpty())
            ? Double.POSITIVE_INFINITY
            : Math.ceil((end - begin) / period - 1e-9);
    long count = (long) Math.min(number.orElse(Double.POSITIVE_INFINITY), fitting);
    boolean listed =
        period == 0 || (count <= MOST_LISTED && (random.isEmpty() || number.isPresent()));
    return listed
        ? new Schedule(begin, period, count, 0, end)
        : new Schedule(begin, 0, 0, 1 / period, Math.min(end, begin + count * period));
  }

  private void vehicles(Xml xml, Schedule schedule) {
    Mix<VehicleType> types = types(xml, schedule);
    Departures.Start start =
        new Departures.Start(
            xml.optional("departLane", "departlane")
                .filter(lane -> lane.matches("\\d{1,4}"))
                .map(Integer::valueOf)
                .orElse(-1),
            xml.optional("departSpeed", "departspeed")
                .map(
                    speed ->
                        Xml.isNumber(speed)
                            ? Math.abs(xml.number(speed, "departSpeed"))
                            : Double.POSITIVE_INFINITY)
                .orElse(0.0));
    notes.add(
        Notes.Kind.PLACED,
        xml.optional("departPos", "departpos")
                .filter(place -> !place.matches("base|0(\\.0*)?"))
                .isPresent()
            ? schedule.expected()
            : 0);
    Optional<Routes> routes = routes(xml);
    if (routes.isEmpty()) {
      notes.add(Notes.Kind.NO_EDGES, 1);
    } else if (schedule.rate > 0) {
      types.forEach(
          (type, ofType) ->
              routes
                  .get()
                  .of
                  .apply(type)
                  .forEach(
                      (route, ofRoute) ->
                          demand.addFlow(
                              type,
                              route,
                              start,
                              schedule.rate * ofType * ofRoute,
                              schedule.begin,
                              schedule.end)));
    } else {
      xml.require(schedule.count <= Demand.MOST_ARRIVALS, Demand.TOO_MANY);
      for (long i = 0; i < schedule.count; i++) {
        VehicleType type = types.next(routes.get().key);
        demand.addVehicle(
            type,
            routes.get().of.apply(type).next(type),
            start,
            schedule.begin + i * schedule.period);
      }
    }
  }

  private Mix<VehicleType> types(Xml xml, Schedule schedule) {
    String id = xml.optional("type").orElse("DEFAULT_VEHTYPE");
    return catalogue
        .types(id, xml)
        .orElseGet(
            () -> {
              notes.add(Notes.Kind.UNKNOWN_TYPES, schedule.expected(), id);
              return Mix.of(VehicleType.usual(id, VehicleType.isClass(id) ? id : "passenger"));
            });
  }

  /** Reads the element to its end. There are no routes if its ends are not edges. */
  private Optional<Routes> routes(Xml xml) {
    List<Mix<List<Network.Road>>> given = new ArrayList<>();
    xml.optional("route").ifPresent(id -> given.add(catalogue.routes(id, xml)));
    boolean hasEnds = xml.optional("from").isPresent() && xml.optional("to").isPresent();
    boolean elsewhere =
        xml.optional("from", "fromTaz", "fromJunction", "fromXY", "fromLonLat").isPresent();
    List<Network.Road> stops =
        hasEnds
            ? catalogue.roads(
                xml.get("from") + " " + xml.optional("via").orElse("") + " " + xml.get("to"), xml)
            : List.of();
    String what = xml.name();
    xml.children(
        () -> {
          switch (xml.name()) {
            case "route", "routeDistribution" -> given.add(catalogue.routesAt(xml));
            case "stop" -> notes.add(Notes.Kind.STOPS, 1);
            default -> {}
          }
        });
    if (!given.isEmpty()) {
      return Optional.of(new Routes(given.get(0).first(), type -> given.get(0)));
    }
    xml.require(elsewhere, "This " + what + " has neither a route nor 'from' and 'to'.");
    return stops.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Routes(stops, type -> Mix.of(router.through(stops, type.vehicleClass()))));
  }
}
