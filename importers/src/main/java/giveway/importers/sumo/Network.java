package giveway.importers.sumo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** The roads of a SUMO network, in the order of its file. */
final class Network {
  final Map<String, Road> roads = new LinkedHashMap<>();
  final Map<String, Lane> lanes = new HashMap<>();

  /** Every junction, with its type. */
  final Map<String, String> junctions = new LinkedHashMap<>();

  final List<List<String>> roundabouts = new ArrayList<>();

  /** The ids of the crossings for pedestrians. */
  final List<String> crossings = new ArrayList<>();

  /** A one-way road between two junctions: an edge, as SUMO says. */
  static final class Road {
    final String id;
    final String from;
    final String to;
    final String street;
    final List<Lane> lanes = new ArrayList<>();

    Road(String id, String from, String to, String street) {
      this.id = id;
      this.from = from;
      this.to = to;
      this.street = street;
    }

    /** At the speed limit. */
    double travelTime() {
      return lanes.get(0).length()
          / lanes.stream().mapToDouble(lane -> lane.speed).max().orElseThrow();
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
    final double speed;
    final List<Coordinate> shape;
    final Predicate<String> allows;
    final List<Link> links = new ArrayList<>();

    Lane(String id, Road road, double speed, List<Coordinate> shape, Predicate<String> allows) {
      this.id = id;
      this.road = road;
      this.speed = speed;
      this.shape = shape;
      this.allows = allows;
    }

    /** From the right, or from the left in left-hand traffic. */
    int index() {
      return road.lanes.indexOf(this);
    }

    Coordinate end() {
      return shape.get(shape.size() - 1);
    }

    /** By its shape. The length that the file states can differ by metres. */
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
   */
  record Link(Lane from, Lane to, Optional<Lane> via, boolean turnsBack, String signal) {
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
          && via.stream().allMatch(lane -> lane.allows.test(vehicleClass));
    }
  }
}
