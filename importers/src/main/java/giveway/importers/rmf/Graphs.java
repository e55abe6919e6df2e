package giveway.importers.rmf;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import giveway.importers.input.Place;
import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Edge;
import giveway.importers.layout.SourceLayout.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/** The waypoints and lanes of all levels. A building has several graphs, and a nav graph is one. */
final class Graphs {
  private static final Remark NO_VERTEX =
      Remark.fault("lane-vertices", "lane%s with a vertex that the level does not have: left out");
  private static final Remark SAME_NAME =
      Remark.fault("waypoint-names", "name%s of several waypoints of one graph, which RMF refuses");
  private static final Remark BAD_ORIENTATION =
      Remark.fault(
          "lane-orientations",
          "lane%s with an orientation other than forward or backward: driven forward");
  private static final Remark OFF_LANES =
      Remark.note("vertices-off-lanes", "named vertex point%s on no lane: left out, as in RMF");

  /** One direction of a lane, between the vertices with these indices. */
  private record Lane(
      int graph, int from, int to, boolean backward, OptionalDouble limit, Place source) {}

  /** An edge that has yet to be opened to the fleets of its graph. */
  private record Way(Lane lane, String from, String to) {}

  private final boolean building;
  private final Coordinates coordinates;
  private final SourceLayout layout;
  private final List<Waypoint> waypoints = new ArrayList<>();
  private final ListMultimap<String, Waypoint> byName = ArrayListMultimap.create();
  private final Set<String> ids = new HashSet<>();
  private final List<Way> ways = new ArrayList<>();
  private final SortedSet<Integer> indices = new TreeSet<>();

  Graphs(boolean building, Coordinates coordinates, SourceLayout layout) {
    this.building = building;
    this.coordinates = coordinates;
    this.layout = layout;
  }

  /** Adds the nodes of a level to the layout, and keeps its lanes. */
  void add(Level level, int number) {
    List<Lane> lanes = new ArrayList<>();
    level.list("lanes").forEach(lane -> lanes.addAll(directions(level, lane)));
    Map<Integer, Set<Integer>> graphsAt = new HashMap<>();
    for (Lane lane : lanes) {
      indices.add(lane.graph);
      graphsAt.computeIfAbsent(lane.from, unused -> new TreeSet<>()).add(lane.graph);
      graphsAt.computeIfAbsent(lane.to, unused -> new TreeSet<>()).add(lane.graph);
    }
    List<Value> vertices = level.list("vertices");
    String[] nodes = new String[vertices.size()];
    for (int i = 0; i < vertices.size(); i++) {
      Value vertex = vertices.get(i);
      Parameters parameters = new Parameters(vertex, building ? 4 : 2);
      String name = building ? nameInBuilding(vertex) : parameters.text("name").orElse("");
      Set<Integer> graphs = graphsAt.get(i);
      if (graphs == null) {
        name = name.isEmpty() ? parameters.text("spawn_robot_name").orElse("") : name;
        if (!name.isEmpty()) {
          layout.remarks().addOneOf(OFF_LANES, name);
        }
        parameters.skipAll();
        continue;
      }
      nodes[i] = newId(name, level.name() + "/" + i);
      keep(new Waypoint(nodes[i], name, graphs, parameters, vertex.place()));
      layout.add(
          new Node(
              nodes[i],
              nodes[i],
              coordinates.of(level, vertex),
              number,
              OptionalDouble.empty(),
              Optional.empty(),
              vertex.place()));
    }
    lanes.forEach(lane -> ways.add(new Way(lane, nodes[lane.from], nodes[lane.to])));
  }

  private static String nameInBuilding(Value vertex) {
    return vertex.items().size() < 4 || vertex.item(3).isNull() || vertex.item(3).text().isBlank()
        ? ""
        : vertex.item(3).text();
  }

  /** The name if it is free, and else one with the level and the index of the vertex. */
  private String newId(String name, String position) {
    String id = name.isEmpty() ? position : name;
    while (!ids.add(id)) {
      id += " at " + position;
    }
    return id;
  }

  private void keep(Waypoint waypoint) {
    waypoints.add(waypoint);
    if (!waypoint.name().isEmpty()) {
      if (named(waypoint.name()).stream()
          .anyMatch(each -> !Collections.disjoint(each.graphs(), waypoint.graphs()))) {
        layout.remarks().add(SAME_NAME, waypoint.name());
      }
      byName.put(waypoint.name(), waypoint);
    }
  }

  private List<Lane> directions(Level level, Value lane) {
    Parameters parameters = new Parameters(lane, 2);
    int from = lane.item(0).wholeNumber();
    int to = lane.item(1).wholeNumber();
    String label = level.name() + ": " + from + " to " + to + ", line " + lane.place().line();
    if (level.vertex(lane.item(0)).isEmpty() || level.vertex(lane.item(1)).isEmpty()) {
      layout.remarks().add(NO_VERTEX, label);
      parameters.skipAll();
      return List.of();
    }
    int graph = building ? parameters.find("graph_idx").map(Value::wholeNumber).orElse(0) : 0;
    OptionalDouble limit =
        parameters.find("speed_limit").stream()
            .mapToDouble(Value::number)
            .filter(each -> each > 0)
            .findFirst();
    String orientation =
        parameters.text(building ? "orientation" : "orientation_constraint").orElse("");
    if (!orientation.matches("|forward|backward")) {
      layout.remarks().add(BAD_ORIENTATION, label);
    }
    Lane there = new Lane(graph, from, to, orientation.equals("backward"), limit, lane.place());
    // A nav graph has a lane for each direction, whatever its is_bidirectional says.
    if (!building || !parameters.flag("bidirectional")) {
      return List.of(there);
    }
    // An orientation holds for the lane as drawn, so a robot faces the same way as it returns.
    return List.of(
        there, new Lane(graph, to, from, orientation.equals("forward"), limit, lane.place()));
  }

  /** Adds the edges to the layout, for the vehicle types that drive on each graph. */
  void addEdges(Function<Integer, List<String>> typesOn) {
    for (Way way : ways) {
      Lane lane = way.lane;
      layout.add(
          new Edge(
              "",
              way.from,
              way.to,
              Optional.empty(),
              lane.backward,
              lane.limit,
              indices.size() == 1 ? List.of() : typesOn.apply(lane.graph),
              OptionalInt.empty(),
              lane.source));
    }
  }

  /** The index of each graph that has a lane, in rising order. */
  List<Integer> indices() {
    return List.copyOf(indices);
  }

  List<Waypoint> waypoints() {
    return waypoints;
  }

  /** The waypoints with this name. Those of different graphs may share one. */
  List<Waypoint> named(String name) {
    return byName.get(name);
  }
}
