package giveway.importers.sumo;

import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Reads where a vehicle, a trip or a flow goes. */
final class ItineraryReader {
  /**
   * The routes of one element.
   *
   * @param key tells them from those of other elements
   * @param isRouted whether the router finds them, so that each can be driven or is empty
   */
  record Itinerary(
      Object key, boolean isRouted, Function<VehicleType, Mix<List<Network.Road>>> routes) {}

  /** A waypoint, which depends on the class if it is the lane nearest to a point. */
  private record Wish(Object key, Function<String, Waypoint> forClass) {
    static Wish of(Waypoint waypoint) {
      return new Wish(waypoint, kind -> waypoint);
    }
  }

  private final Locations locations;
  private final RouteCatalogue catalogue;
  private final TripRouter router;
  private final boolean prefersZones;
  private final Notes notes;

  ItineraryReader(
      Locations locations,
      RouteCatalogue catalogue,
      TripRouter router,
      boolean prefersZones,
      Notes notes) {
    this.locations = locations;
    this.catalogue = catalogue;
    this.router = router;
    this.prefersZones = prefersZones;
    this.notes = notes;
  }

  /** Reads the element to its end. Nothing if it goes by longitude and latitude. */
  Optional<Itinerary> read(Xml xml, StartRule start) {
    Place place = xml.place();
    String what = xml.name();
    List<Mix<List<Network.Road>>> given = new ArrayList<>();
    xml.optional("route").ifPresent(id -> given.add(catalogue.named(id, place)));
    boolean onGlobe = xml.optional("fromLonLat", "toLonLat", "viaLonLat").isPresent();
    boolean rerouted = xml.optional("reroute").filter(Xml::isTrue).isPresent();
    Ends ends = new Ends(xml, start);
    List<Wish> stops = new ArrayList<>();
    xml.children(
        () -> {
          switch (xml.name()) {
            case "route", "routeDistribution" -> given.add(catalogue.inline(xml));
            case "stop" -> {
              notes.add(Notes.Kind.STOPS, 1);
              if (given.isEmpty()) {
                locations.stop(xml).map(Wish::of).ifPresent(stops::add);
              }
            }
            default -> {}
          }
        });
    if (!given.isEmpty() && !(prefersZones && ends.hasZones)) {
      Mix<List<Network.Road>> routes = given.get(0);
      return Optional.of(
          new Itinerary(
              routes.first(), rerouted, type -> rerouted ? anew(routes, ends, type) : routes));
    }
    if (onGlobe) {
      return Optional.empty();
    }
    List<Wish> wishes = ends.through(stops);
    place.require(
        ends.hasOrigin() || !stops.isEmpty(),
        "This " + what + " has neither a route nor 'from' and 'to'.");
    return Optional.of(
        new Itinerary(
            wishes.stream().map(Wish::key).toList(), true, type -> Mix.of(route(wishes, type))));
  }

  /** Whether a class may drive a route from end to end. SUMO refuses one that it may not. */
  static boolean isDrivable(List<Network.Road> route, String vehicleClass) {
    return !route.isEmpty()
        && route.get(0).lanes.stream().anyMatch(lane -> lane.allows.test(vehicleClass))
        && IntStream.range(1, route.size())
            .allMatch(i -> route.get(i - 1).linkTo(route.get(i), vehicleClass).isPresent());
  }

  private List<Network.Road> route(List<Wish> wishes, VehicleType type) {
    return wishes.isEmpty()
        ? List.of()
        : router.through(
            wishes.stream().map(wish -> wish.forClass.apply(type.vehicleClass())).toList(), type);
  }

  /** The fastest routes between the ends of these. */
  private Mix<List<Network.Road>> anew(
      Mix<List<Network.Road>> routes, Ends ends, VehicleType type) {
    Mix<List<Network.Road>> fastest = new Mix<>();
    routes.forEach(
        (route, share) -> {
          List<Wish> wishes = new ArrayList<>(ends.via);
          wishes.add(0, Wish.of(Waypoint.on(List.of(route.get(0)))));
          wishes.add(Wish.of(Waypoint.on(List.of(route.get(route.size() - 1)))));
          fastest.add(route(wishes, type), share);
        });
    return fastest;
  }

  /** What the attributes of an element say of its way. They are looked up only if it is routed. */
  private final class Ends {
    private final Place place;
    private final boolean hasZones;
    private final List<Wish> from;
    private final List<Wish> via = new ArrayList<>();
    private final List<Wish> to;

    Ends(Xml xml, StartRule start) {
      place = xml.place();
      hasZones = xml.optional("fromTaz").isPresent() && xml.optional("toTaz").isPresent();
      from = end(xml, "from", start.position());
      to = end(xml, "to", start.arrival());
      locations
          .roads(xml.optional("via").orElse(""), place)
          .forEach(road -> via.add(Wish.of(Waypoint.on(List.of(road)))));
      Xml.words(xml.optional("viaJunctions").orElse(""))
          .forEach(id -> via.add(Wish.of(locations.junction(id, false, place))));
      Xml.words(xml.optional("viaXY").orElse("")).forEach(point -> via.add(near(xml.point(point))));
    }

    boolean hasOrigin() {
      return !from.isEmpty();
    }

    /** Stops lead the way only if nothing else does. */
    List<Wish> through(List<Wish> stops) {
      List<Wish> all = new ArrayList<>(from);
      all.addAll(via.isEmpty() ? stops : via);
      all.addAll(to);
      return all;
    }

    /** One wish or none. A zone is looked up late, since a vehicle with a route needs none. */
    private List<Wish> end(Xml xml, String side, StartRule.Value position) {
      boolean isStart = side.equals("from");
      Optional<Wish> zone =
          xml.optional(side + "Taz")
              .map(id -> new Wish(id, kind -> locations.zone(id, isStart, place)));
      Optional<Wish> edge = xml.optional(side).map(id -> edge(id, position));
      return (prefersZones ? zone.or(() -> edge) : edge.or(() -> zone))
              .or(
                  () ->
                      xml.optional(side + "Junction")
                          .map(id -> Wish.of(locations.junction(id, isStart, place))))
              .or(() -> xml.optional(side + "XY").map(point -> near(xml.point(point))))
              .stream()
              .toList();
    }

    private Wish edge(String id, StartRule.Value position) {
      Waypoint waypoint = Waypoint.on(locations.roads(id, place));
      return Wish.of(
          position.isRandom() || waypoint.roads().size() != 1
              ? waypoint
              : waypoint.at(waypoint.roads().get(0).within(position.number())));
    }

    private Wish near(Coordinate point) {
      return new Wish(point, kind -> locations.near(point, kind));
    }
  }
}
