package giveway.importers.sumo;

import giveway.importers.input.Place;
import giveway.importers.input.Xml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the roads that the demand means: by edge, lane, zone, junction, stop or coordinates. */
final class Locations {
  /** The elements at which a vehicle may stop, which a stop names by the same word. */
  static final List<String> STOPPING_PLACES =
      List.of("busStop", "trainStop", "containerStop", "parkingArea", "chargingStation");

  /** How far from a point duarouter looks for a lane, in metres. */
  private static final double NEAR = 100;

  private final Network net;
  private final Map<String, Zone> zones;
  private final Map<String, Waypoint> sources = new HashMap<>();
  private final Map<String, Waypoint> sinks = new HashMap<>();
  private final Map<String, Waypoint> stoppingPlaces = new HashMap<>();
  private final Map<String, List<Network.Road>> leaving;
  private final Map<String, List<Network.Road>> arriving;
  private final STRtree lanes = new STRtree();
  private boolean indexed;

  Locations(Network net) {
    this.net = net;
    zones = new HashMap<>(net.zones);
    leaving = net.roads.values().stream().collect(Collectors.groupingBy(road -> road.from));
    arriving = net.roads.values().stream().collect(Collectors.groupingBy(road -> road.to));
  }

  void defineZone(Xml xml) {
    String id = xml.get("id");
    zones.put(id, Zone.read(xml));
  }

  /** One on a lane that the network lacks is a fault only if a trip goes there. */
  void defineStoppingPlace(Xml xml) {
    Network.Lane lane = net.lanes.get(xml.optional("lane").orElse(""));
    if (lane != null) {
      stoppingPlaces.put(key(xml.name(), xml.get("id")), endOf(xml, lane.road));
    }
  }

  private static String key(String kind, String id) {
    return (kind.equals("trainStop") ? "busStop" : kind) + " " + id;
  }

  /** The roads of these ids, without the edges inside junctions. */
  List<Network.Road> roads(String ids, Place place) {
    List<Network.Road> roads = new ArrayList<>();
    for (String id : Xml.words(ids)) {
      Network.Road road = net.roads.get(id);
      if (road != null) {
        roads.add(road);
      } else if (!id.startsWith(":")) {
        throw place.fail(
            "The network has no edge named " + id + ". Is this file for another network?");
      }
    }
    return roads;
  }

  Network.Lane lane(String id, Place place) {
    Network.Lane lane = net.lanes.get(id);
    if (lane == null) {
      throw place.fail(
          "The network has no lane named " + id + ". Is this file for another network?");
    }
    return lane;
  }

  /** A junction counts as a zone too, as with SUMO's junction-taz. */
  Waypoint zone(String id, boolean isStart, Place place) {
    Zone zone = zones.get(id);
    if (zone == null) {
      place.require(
          isJunction(id),
          "There is no taz named " + id + ". Add the file that defines it to --routes.");
      return junction(id, isStart, place);
    }
    Function<List<String>, Waypoint> find =
        ids -> Waypoint.on(roads(String.join(" ", ids), zone.place()));
    return isStart
        ? sources.computeIfAbsent(id, unused -> find.apply(zone.sources()))
        : sinks.computeIfAbsent(id, unused -> find.apply(zone.sinks()));
  }

  Waypoint junction(String id, boolean isStart, Place place) {
    place.require(isJunction(id), "The network has no junction named " + id + ".");
    return Waypoint.on((isStart ? leaving : arriving).getOrDefault(id, List.of()));
  }

  private boolean isJunction(String id) {
    return leaving.containsKey(id) || arriving.containsKey(id);
  }

  /** Where a stop is. Nothing if that is inside a junction or is given by coordinates. */
  Optional<Waypoint> stop(Xml xml) {
    Optional<Waypoint> found = Optional.empty();
    for (String kind : STOPPING_PLACES) {
      Optional<String> id = xml.optional(kind);
      if (id.isPresent()) {
        found = Optional.ofNullable(stoppingPlaces.get(key(kind, id.get())));
        xml.require(
            found.isPresent(),
            "There is no %s named %s on this network. Add the file that defines it to --routes."
                .formatted(kind, id.get()));
      }
    }
    return found
        .or(() -> xml.optional("lane").map(id -> endOf(xml, lane(id, xml.place()).road)))
        .or(
            () ->
                roads(xml.optional("edge").orElse(""), xml.place()).stream()
                    .findFirst()
                    .map(road -> endOf(xml, road)))
        .filter(stop -> net.roads.containsKey(stop.roads().get(0).id));
  }

  private static Waypoint endOf(Xml xml, Network.Road road) {
    double position =
        xml.optional("endPos").map(end -> xml.number(end, "endPos")).orElse(road.statedLength());
    return new Waypoint(List.of(road), road.within(position));
  }

  /** The road with the nearest lane that the class may use; none if all are far off. */
  Waypoint near(Coordinate point, String vehicleClass) {
    if (!indexed) {
      net.roads.values().stream()
          .flatMap(road -> road.lanes.stream())
          .forEach(lane -> lanes.insert(Polyline.line(lane.shape).getEnvelopeInternal(), lane));
      indexed = true;
    }
    Envelope around = new Envelope(point);
    around.expandBy(NEAR);
    Geometry at = new GeometryFactory().createPoint(point);
    Map<Network.Lane, Double> distances = new HashMap<>();
    lanes.query(
        around,
        item -> {
          if (item instanceof Network.Lane lane && lane.allows.test(vehicleClass)) {
            distances.put(lane, Polyline.line(lane.shape).distance(at));
          }
        });
    return Waypoint.on(
        distances.entrySet().stream()
            .filter(each -> each.getValue() <= NEAR)
            .min(
                Map.Entry.<Network.Lane, Double>comparingByValue()
                    .thenComparing(Map.Entry::getKey, Comparator.comparing(lane -> lane.id)))
            .map(each -> List.of(each.getKey().road))
            .orElse(List.of()));
  }
}
