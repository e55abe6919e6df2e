package giveway.importers.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** The roads of a SUMO network, in the order of its file. */
final class Network {
  /** The lowest speed limit, in m/s. A lane with a lower one is closed. */
  static final double SLOWEST = 0.01;

  final Map<String, Road> roads = new LinkedHashMap<>();
  final Map<String, Lane> lanes = new HashMap<>();

  /** Every junction, with its type. */
  final Map<String, String> junctions = new LinkedHashMap<>();

  final List<List<String>> roundabouts = new ArrayList<>();

  /** The ids of the crossings for pedestrians. */
  final List<String> crossings = new ArrayList<>();

  /** The traffic zones that the network's own file defines. */
  final Map<String, Zone> zones = new HashMap<>();

  /** The limits by class that the network's own file sets. */
  final List<Restrictions> restrictions = new ArrayList<>();

  /** The elements and attributes of its file that were not read. */
  final Notes unread = new Notes();

  /** Gives every lane the limits of the network's own file, undoing those of additional files. */
  void resetLimits() {
    for (Lane lane : lanes.values()) {
      lane.speed = lane.statedSpeed;
      lane.classSpeeds = Map.of();
    }
    restrictions.forEach(this::restrict);
  }

  /** Inside a junction, a limit by class holds between two roads of the type, if it is lower. */
  void restrict(Restrictions limits) {
    if (limits.speeds().isEmpty()) {
      return;
    }
    for (Road road : roads.values()) {
      if (road.type.equals(limits.edgeType())) {
        road.lanes.forEach(lane -> lane.restrict(limits.speeds(), Double.POSITIVE_INFINITY));
        road.links()
            .filter(link -> link.to.road.type.equals(road.type))
            .flatMap(link -> link.inside().stream())
            .forEach(lane -> lane.restrict(limits.speeds(), lane.statedSpeed));
      }
    }
  }

  /** The time from the start of a route to the start of its last road, at a type's limits. */
  static double timeToLast(List<Road> route, VehicleType type) {
    double time = 0;
    for (int i = 1; i < route.size(); i++) {
      Road road = route.get(i - 1);
      time +=
          road.travelTime(type)
              + road.linkTo(route.get(i), type.vehicleClass())
                  .map(link -> link.travelTime(type))
                  .orElse(0.0);
    }
    return time;
  }

  /** A one-way road between two junctions: an edge, as SUMO says. */
  static final class Road {
    final String id;
    final String from;
    final String to;
    final String street;

    /** The id of its type of edge, or empty. */
    final String type;

    final List<Lane> lanes = new ArrayList<>();

    Road(String id, String from, String to, String street, String type) {
      this.id = id;
      this.from = from;
      this.to = to;
      this.street = street;
      this.type = type;
    }

    /** At the speed limit. */
    double travelTime() {
      return statedLength() / lanes.stream().mapToDouble(lane -> lane.speed).max().orElseThrow();
    }

    /** At the type's speed; infinite if it may use no lane. */
    double travelTime(VehicleType vehicle) {
      double speed = speedFor(vehicle);
      return speed == 0 ? Double.POSITIVE_INFINITY : statedLength() / speed;
    }

    /** How fast a type goes on the best lane that it may use; zero if there is none. */
    double speedFor(VehicleType vehicle) {
      double best = 0;
      for (Lane lane : lanes) {
        if (lane.allows.test(vehicle.vehicleClass())) {
          best = Math.max(best, lane.speedFor(vehicle));
        }
      }
      return Math.min(best, vehicle.speed());
    }

    double statedLength() {
      return lanes.get(0).statedLength;
    }

    /** A position as SUMO means it, brought onto the road: a negative one counts from the end. */
    double within(double position) {
      return Math.max(
          0, Math.min(statedLength(), position < 0 ? statedLength() + position : position));
    }

    /** The first way to the next road that a class may take. */
    Optional<Link> linkTo(Road next, String vehicleClass) {
      for (Lane lane : lanes) {
        for (Link link : lane.links) {
          if (link.to.road.equals(next) && link.allows(vehicleClass)) {
            return Optional.of(link);
          }
        }
      }
      return Optional.empty();
    }

    /** The ways on from its lanes. */
    Stream<Link> links() {
      return lanes.stream().flatMap(lane -> lane.links.stream());
    }
  }

  /** A lane of a road, or one inside a junction. */
  static final class Lane {
    final String id;
    final Road road;

    /** Its points have their height as z, which is NaN if the file gives none. */
    final List<Coordinate> shape;

    /** The length that SUMO drives, which can differ from that of the shape by any amount. */
    final double statedLength;

    final Predicate<String> allows;
    final List<Link> links = new ArrayList<>();

    /** The limit, which a speed sign may have set. */
    double speed;

    private final double statedSpeed;
    private Map<String, Double> classSpeeds = Map.of();

    Lane(
        String id,
        Road road,
        double speed,
        List<Coordinate> shape,
        OptionalDouble length,
        Predicate<String> allows) {
      this.id = id;
      this.road = road;
      this.speed = speed;
      this.shape = shape;
      this.allows = allows;
      statedSpeed = speed;
      statedLength = length.orElseGet(this::length);
    }

    /** The limit for a type: that of its class or else the lane's, times its speed factor. */
    double speedFor(VehicleType type) {
      return classSpeeds.getOrDefault(type.vehicleClass(), speed) * type.speedFactor();
    }

    private void restrict(Map<String, Double> speeds, double most) {
      Map<String, Double> all = new HashMap<>(classSpeeds);
      speeds.forEach((kind, limit) -> all.put(kind, Math.min(limit, most)));
      classSpeeds = all;
    }

    /** From the right, or from the left in left-hand traffic. */
    int index() {
      return road.lanes.indexOf(this);
    }

    Coordinate end() {
      return shape.get(shape.size() - 1);
    }

    /** By its shape, in the plane. */
    double length() {
      return IntStream.range(1, shape.size())
          .mapToDouble(i -> shape.get(i).distance(shape.get(i - 1)))
          .sum();
    }
  }

  /**
   * A way across a junction.
   *
   * @param via the first lane inside the junction, if the network has those
   * @param signal the id of the signal plan that governs it, or empty
   * @param yields whether it has neither priority nor a signal
   * @param permits the classes that the connection itself admits
   */
  record Link(
      Lane from,
      Lane to,
      Optional<Lane> via,
      boolean turnsBack,
      String signal,
      boolean yields,
      Predicate<String> permits) {
    /** The lanes inside the junction, in order. A left turn can have two. */
    List<Lane> inside() {
      List<Lane> inside = new ArrayList<>();
      for (Optional<Lane> next = via; next.isPresent() && !inside.contains(next.get()); ) {
        inside.add(next.get());
        next =
            next.get().links.stream()
                .filter(link -> link.to.equals(to))
                .findFirst()
                .flatMap(Link::via);
      }
      return inside;
    }

    boolean allows(String vehicleClass) {
      return from.allows.test(vehicleClass)
          && to.allows.test(vehicleClass)
          && permits.test(vehicleClass)
          && (via.isEmpty() || via.get().allows.test(vehicleClass));
    }

    /** The time inside the junction, at a type's limits. */
    double travelTime(VehicleType type) {
      return inside().stream()
          .mapToDouble(lane -> lane.statedLength / Math.min(type.speed(), lane.speedFor(type)))
          .sum();
    }

    /** How many of its lanes inside the junction are entered without priority. */
    long yieldings() {
      Stream<Link> onward = inside().stream().flatMap(lane -> lane.links.stream());
      return Stream.concat(Stream.of(this), onward)
          .filter(link -> link.yields && link.via.isPresent() && link.to.equals(to))
          .count();
    }
  }
}
