package giveway.importers.plant;

import static java.util.Objects.requireNonNull;

import giveway.Units;
import giveway.geometry.Point;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Edge;
import giveway.importers.layout.SourceLayout.Node;
import giveway.importers.text.Identifiers;
import giveway.importers.text.WayWriter;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Makes a point of each node, to the millimetre, and finds it again by the node's id. */
final class Points {
  private static final Remark REPEATED =
      Remark.fault("repeated-id", "node%s with the id of an earlier one: left out");
  private static final Remark UNKNOWN =
      Remark.fault("unknown-node", "reference%s to a node that does not exist: left out");
  private static final Remark PARTED =
      Remark.note(
          "parted",
          "node%s on the very spot of one that an edge joins it to: moved by 1 cm, since a link needs a length");

  private static final double APART = 0.01;

  private final Remarks remarks;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<String, Point> places = new HashMap<>();
  private final Map<String, Waypoint> points = new LinkedHashMap<>();
  private final List<Waypoint> parking;

  Points(SourceLayout source) {
    remarks = source.remarks();
    for (Node node : source.nodes()) {
      if (nodes.putIfAbsent(node.id(), node) == null) {
        places.put(node.id(), rounded(node.place(), 1e3));
      } else {
        remarks.add(REPEATED, node.id() + ", on line " + node.source().line());
      }
    }
    part(
        source.edges().stream()
            .filter(
                edge ->
                    nodes.containsKey(edge.from())
                        && nodes.containsKey(edge.to())
                        && !edge.from().equals(edge.to()))
            .toList());
    Identifiers.distinct(List.copyOf(nodes.values()), node -> Identifiers.nameOf(node.name(), "P"))
        .forEach((node, name) -> points.put(node.id(), point(node, name)));
    parking =
        source.parking().stream().flatMap(id -> find(id, "a parking place").stream()).toList();
  }

  private Waypoint point(Node node, String name) {
    Point place = placeOf(node.id());
    Waypoint.Builder point = Waypoint.named(name, place.x(), place.y());
    node.heading()
        .ifPresent(
            angle -> point.heading(Units.degrees(Math.rint(Math.toDegrees(angle) * 1e3) / 1e3)));
    try {
      node.map().map(WayWriter::printable).ifPresent(point::map);
      return point.id(WayWriter.printable(node.id())).build();
    } catch (IllegalArgumentException unfit) {
      throw node.source().fail(String.valueOf(unfit.getMessage()));
    }
  }

  /** Moves the end of each edge that has no length, toward where a vehicle can go from there. */
  private void part(List<Edge> edges) {
    Map<String, List<String>> neighbours = new HashMap<>();
    edges.forEach(
        edge ->
            neighbours.computeIfAbsent(edge.from(), unused -> new ArrayList<>()).add(edge.to()));
    edges.forEach(
        edge ->
            neighbours.computeIfAbsent(edge.to(), unused -> new ArrayList<>()).add(edge.from()));
    for (Edge edge : edges) {
      Point here = placeOf(edge.to());
      if (edge.trajectory().stream()
              .flatMap(line -> line.points().stream())
              .allMatch(each -> each.distanceTo(here) < 2 * APART)
          && here.distanceTo(placeOf(edge.from())) < APART / 2) {
        List<Point> near =
            neighbours.getOrDefault(edge.to(), List.of()).stream().map(this::placeOf).toList();
        places.put(edge.to(), clearOf(near, here));
        remarks.add(PARTED, edge.to());
      }
    }
  }

  private static Point clearOf(List<Point> near, Point start) {
    Point toward =
        near.stream()
            .filter(each -> each.distanceTo(start) > 10 * APART)
            .findFirst()
            .orElse(new Point(start.x() + 1, start.y()));
    double step = APART / toward.distanceTo(start);
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(
            i ->
                rounded(
                    new Point(
                        start.x() + i * step * (toward.x() - start.x()),
                        start.y() + i * step * (toward.y() - start.y())),
                    1e3))
        .filter(place -> near.stream().allMatch(each -> each.distanceTo(place) >= APART / 2))
        .findFirst()
        .orElseThrow();
  }

  private Point placeOf(String id) {
    return requireNonNull(places.get(id));
  }

  /** To so many parts of a metre. */
  static Point rounded(Point point, double parts) {
    return new Point(
        Math.rint(point.x() * parts) / parts + 0.0, Math.rint(point.y() * parts) / parts + 0.0);
  }

  Collection<Waypoint> all() {
    return points.values();
  }

  /** The places where any vehicle may rest, by the file. */
  List<Waypoint> parking() {
    return parking;
  }

  /** The point of a node. If there is none, that is reported as a fault of the one who names it. */
  Optional<Waypoint> find(String id, String namedBy) {
    if (!points.containsKey(id)) {
      remarks.add(UNKNOWN, id + ", in " + namedBy);
    }
    return Optional.ofNullable(points.get(id));
  }

  /** How far an edge's nodes are apart, if both exist. */
  OptionalDouble span(Edge edge) {
    return places.containsKey(edge.from()) && places.containsKey(edge.to())
        ? OptionalDouble.of(placeOf(edge.from()).distanceTo(placeOf(edge.to())))
        : OptionalDouble.empty();
  }

  /** The level of a node that exists. */
  int levelOf(String id) {
    return requireNonNull(nodes.get(id)).level();
  }

  static String idOf(Waypoint point) {
    return point.id().orElseThrow();
  }
}
