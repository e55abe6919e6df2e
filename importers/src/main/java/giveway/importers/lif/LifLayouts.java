package giveway.importers.lif;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import giveway.Cancellation;
import giveway.geometry.Point;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.Trajectory;
import giveway.scenario.Fleet;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Builds the layouts of a LIF file, as maps and lists that are ready to be written as JSON. */
final class LifLayouts {
  private static final Remark ANY_TYPE =
      Remark.note(
          "vehicle-type",
          "vehicle type%s: made up, since LIF needs one and the scenario has no model");
  private static final Remark NO_REVERSE =
      Remark.note(
          "cannot-reverse",
          "link%s to be driven backward by models that cannot: that way is left out");

  private static final String MADE_UP_TYPE = "Robot";

  /** What makes legs one edge, if they are for different types. */
  private record EdgeKey(String id, Waypoint from, Waypoint to, int level) {}

  private final Scenario scenario;
  private final Layout layout;
  private final Remarks remarks;
  private final Map<Integer, Map<String, Object>> layouts = new TreeMap<>();
  private final Map<Integer, Map<String, List<Object>>> lists = new HashMap<>();
  private final Map<Waypoint, String> homes = new HashMap<>();
  private final Set<String> edgeIds = new HashSet<>();

  LifLayouts(Scenario scenario, Remarks remarks) {
    this.scenario = scenario;
    this.remarks = remarks;
    layout = scenario.layout();
  }

  List<Object> all() {
    if (scenario.models().isEmpty()) {
      remarks.add(ANY_TYPE, MADE_UP_TYPE);
    }
    for (Fleet fleet : scenario.fleets()) {
      for (int i = 0; i < fleet.listed().size(); i++) {
        homes.merge(
            fleet.listed().get(i),
            Descriptions.ofHome(fleet, i),
            (first, second) -> Descriptions.isSpareHome(first) ? second : first);
      }
    }
    layout.points().forEach(point -> add("nodes", point, node(point)));
    addEdges();
    addStations();
    layouts
        .values()
        .iterator()
        .next()
        .put("layoutDescription", Descriptions.ofVehicles(scenario.models()));
    layouts.forEach((level, each) -> each.putAll(requireNonNull(lists.get(level))));
    return List.copyOf(layouts.values());
  }

  /** Adds to a list of the layout that has this point. */
  private void add(String list, Waypoint point, Object item) {
    int level = levelOf(point);
    layouts.computeIfAbsent(
        level,
        unused ->
            object(
                "layoutId",
                StandInMaps.layoutId(level, mapsOn(level)),
                "layoutName",
                scenario + ", level " + level,
                "layoutVersion",
                "1",
                "layoutLevelId",
                Integer.toString(level)));
    Map<String, List<Object>> own = lists.computeIfAbsent(level, unused -> new LinkedHashMap<>());
    Stream.of("nodes", "edges", "stations")
        .forEach(name -> own.putIfAbsent(name, new ArrayList<>()));
    requireNonNull(own.get(list)).add(item);
  }

  /** An import puts an edge on the lower level of its nodes, so a node has its links' highest. */
  private int levelOf(Waypoint point) {
    return layout.levelsAt(point).max().orElse(0);
  }

  private Stream<String> mapsOn(int level) {
    return layout.points().stream()
        .filter(point -> levelOf(point) == level)
        .flatMap(point -> point.map().stream());
  }

  private Object node(Waypoint point) {
    Map<String, Object> node = object("nodeId", LifExport.idOf(point), "nodeName", point.name());
    if (homes.containsKey(point)) {
      node.put("nodeDescription", homes.get(point));
    }
    node.put("mapId", point.map().orElse(StandInMaps.of(levelOf(point))));
    node.put("nodePosition", position(point.place()));
    List<Leg> legs =
        Stream.concat(layout.legsFrom(point).stream(), layout.legsTo(point).stream()).toList();
    List<String> types =
        types(model -> legs.isEmpty() || legs.stream().anyMatch(leg -> leg.link().allows(model)));
    node.put(
        "vehicleTypeNodeProperties",
        types.stream()
            .map(
                type -> {
                  Map<String, Object> property = object("vehicleTypeId", type);
                  point
                      .heading()
                      .ifPresent(
                          angle -> property.put("theta", Math.IEEEremainder(angle, 2 * Math.PI)));
                  return property;
                })
            .toList());
    return node;
  }

  private List<String> types(Predicate<Model> allowed) {
    return scenario.models().isEmpty()
        ? List.of(MADE_UP_TYPE)
        : scenario.models().stream().filter(allowed).map(LifExport::idOf).toList();
  }

  private void addEdges() {
    Map<EdgeKey, Map<String, Object>> propertiesByType = new HashMap<>();
    for (Link link : layout.links()) {
      Cancellation.check();
      for (Leg leg : link.legs()) {
        List<String> types = types(leg::isOpenTo);
        if (types.isEmpty()) {
          remarks.add(NO_REVERSE, link.toString());
          continue;
        }
        EdgeKey key =
            new EdgeKey(
                leg.id()
                    .orElse(
                        Descriptions.edgeId(LifExport.idOf(leg.from()), LifExport.idOf(leg.to()))),
                leg.from(),
                leg.to(),
                link.level());
        Map<String, Object> earlier = propertiesByType.get(key);
        Map<String, Object> properties =
            earlier != null && Collections.disjoint(earlier.keySet(), types)
                ? earlier
                : addEdge(key);
        propertiesByType.put(key, properties);
        types.forEach(type -> properties.put(type, property(type, leg)));
      }
    }
  }

  /** Adds an edge with no properties, and returns the map whose values those are. */
  private Map<String, Object> addEdge(EdgeKey key) {
    Map<String, Object> properties = new LinkedHashMap<>();
    Map<String, Object> edge = object("edgeId", unique(key.id, edgeIds));
    if (key.level != Math.min(levelOf(key.from), levelOf(key.to))) {
      edge.put("edgeDescription", Descriptions.ofLevel(key.level));
    }
    edge.putAll(
        object(
            "startNodeId",
            LifExport.idOf(key.from),
            "endNodeId",
            LifExport.idOf(key.to),
            "vehicleTypeEdgeProperties",
            properties.values()));
    add("edges", key.from, edge);
    return properties;
  }

  private static Object property(String type, Leg leg) {
    Link link = leg.link();
    Map<String, Object> property =
        object(
            "vehicleTypeId",
            type,
            "vehicleOrientation",
            leg.isBackward() ? Math.PI : 0.0,
            "orientationType",
            "TANGENTIAL",
            "rotationAllowed",
            false);
    link.limit().ifPresent(limit -> property.put("maxSpeed", limit));
    List<Point> points =
        new ArrayList<>(link.controls().isEmpty() ? link.corners() : link.controls());
    if (!points.isEmpty()) {
      points.add(0, link.from().place());
      points.add(link.to().place());
      Trajectory line =
          Trajectory.beziers(
              link.controls().size() + 1,
              leg.from().equals(link.from()) ? points : Lists.reverse(points));
      property.put(
          "trajectory",
          object(
              "degree",
              line.degree(),
              "knotVector",
              line.knots(),
              "controlPoints",
              line.points().stream().map(LifLayouts::position).toList()));
    }
    return property;
  }

  /** Stations that share an id, and are alike, are one with several nodes. */
  private void addStations() {
    Set<Station> busy = new HashSet<>();
    for (Simulation simulation : scenario.simulations()) {
      simulation.jobs().forEach(jobs -> busy.addAll(jobs.originsAmong(scenario.stations())));
      simulation.jobs().forEach(jobs -> busy.addAll(jobs.destinationsAmong(scenario.stations())));
      simulation.tours().forEach(tour -> busy.addAll(tour.stations()));
    }
    Map<List<String>, List<Station>> groups = new LinkedHashMap<>();
    for (Station station : scenario.stations()) {
      String description =
          Descriptions.ofStation(
              station.waitTime(),
              busy.isEmpty() || busy.contains(station) || station.waitTime() > 0);
      groups
          .computeIfAbsent(
              List.of(station.id().orElse(station.name()), description),
              unused -> new ArrayList<>())
          .add(station);
    }
    Set<String> ids = new HashSet<>();
    groups.forEach(
        (key, group) ->
            add(
                "stations",
                group.get(0).point(),
                object(
                    "stationId",
                    unique(key.get(0), ids),
                    "interactionNodeIds",
                    group.stream()
                        .map(station -> LifExport.idOf(station.point()))
                        .distinct()
                        .toList(),
                    "stationName",
                    group.get(0).name(),
                    "stationDescription",
                    key.get(1))));
  }

  private static String unique(String wanted, Set<String> taken) {
    String id = wanted;
    for (int number = 2; !taken.add(id); number++) {
      id = Descriptions.numbered(wanted, number);
    }
    return id;
  }

  private static Object position(Point point) {
    return object("x", point.x(), "y", point.y());
  }

  /** A map of keys and values that take turns. */
  private static Map<String, Object> object(Object... entries) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      map.put((String) entries[i], entries[i + 1]);
    }
    return map;
  }
}
