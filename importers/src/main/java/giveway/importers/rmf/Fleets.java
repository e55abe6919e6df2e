package giveway.importers.rmf;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import giveway.importers.input.Place;
import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Vehicle;
import giveway.importers.layout.VehicleType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Adds a vehicle type for each fleet, and its robots. A fleet comes from a fleet file, or else from
 * the robots of one model that the building spawns. RMF is told a fleet's graph only at launch, so
 * here it is the graph on which the fleet's waypoints lie.
 */
final class Fleets {
  private static final Remark GRAPH =
      Remark.guess("fleet-graphs", "fleet%s whose waypoints do not single out a graph");
  private static final Remark NO_WAYPOINT =
      Remark.fault("robot-waypoints", "start or charger waypoint%s missing from the robot's graph");
  private static final Remark UNLISTED =
      Remark.note(
          "unlisted-robots", "spawned robot%s that the fleet's file does not list: left out");
  private static final Remark VICINITY =
      Remark.note(
          "vicinities",
          "fleet%s with a vicinity: made a clearance, so that no footprint enters a vicinity");

  /** A robot, and the waypoints that may be its home, the best first. */
  private record Robot(String name, List<Waypoint> places, List<String> wanted, Place source) {}

  private record Fleet(String name, Optional<FleetFile> file, List<Robot> robots) {}

  private final Graphs graphs;
  private final Map<Integer, String> graphNames;
  private final SourceLayout layout;
  private final Map<String, Fleet> fleets = new LinkedHashMap<>();
  private final ListMultimap<Integer, String> types = ArrayListMultimap.create();
  private final Set<String> homes = new HashSet<>();

  Fleets(
      Graphs graphs, Map<Integer, String> graphNames, List<FleetFile> files, SourceLayout layout) {
    this.graphs = graphs;
    this.graphNames = graphNames;
    this.layout = layout;
    files.forEach(this::addListed);
    graphs.waypoints().forEach(this::addSpawned);
    // The fleets whose graphs are certain go first, so that a guess can prefer a graph that is
    // free.
    List<Fleet> ordered = new ArrayList<>(fleets.values());
    ordered.sort(Comparator.comparing(fleet -> likeliestGraphs(fleet).size() > 1));
    ordered.forEach(this::place);
    for (int graph : graphs.indices()) {
      if (!types.containsKey(graph)) {
        String id =
            graphNames.getOrDefault(
                graph, graphs.indices().size() == 1 ? "Robot" : "graph " + graph);
        while (types.containsValue(id)) {
          id += " " + graph;
        }
        types.put(graph, layout.type(id).id());
      }
    }
    setClearances(files);
  }

  List<String> typesOn(int graph) {
    return List.copyOf(types.get(graph));
  }

  boolean isHome(Waypoint waypoint) {
    return homes.contains(waypoint.id());
  }

  private void addListed(FleetFile file) {
    Fleet fleet = new Fleet(file.name(), Optional.of(file), new ArrayList<>());
    file.source()
        .require(
            fleets.put(file.name(), fleet) == null,
            "Another fleet file has the name '" + file.name() + "' too.");
    for (FleetFile.Robot robot : file.robots()) {
      List<Waypoint> places = new ArrayList<>();
      robot.waypoints().forEach(name -> places.addAll(graphs.named(name)));
      fleet.robots.add(new Robot(robot.name(), places, robot.waypoints(), robot.source()));
    }
  }

  private void addSpawned(Waypoint waypoint) {
    Optional<String> name = waypoint.parameters().text("spawn_robot_name");
    Optional<String> model = waypoint.parameters().text("spawn_robot_type");
    if (name.isEmpty() && model.isEmpty()) {
      return;
    }
    String robotName = name.orElse("robot at " + waypoint.id());
    Optional<Robot> listed =
        listed(robot -> robot.name.equals(robotName))
            .or(() -> listed(robot -> robot.places.contains(waypoint)));
    if (listed.isPresent()) {
      listed.get().places.add(waypoint);
      return;
    }
    // A model's name may follow that of its collection, as in Open-RMF/TinyRobot.
    String fleetName =
        model
            .map(each -> each.substring(each.lastIndexOf('/') + 1))
            .filter(each -> !each.isBlank())
            .orElse("Robot");
    Optional<Fleet> filed =
        fleets.values().stream()
            .filter(each -> each.file.isPresent() && alike(each.name, fleetName))
            .findFirst();
    if (filed.flatMap(Fleet::file).filter(file -> !file.robots().isEmpty()).isPresent()) {
      layout.remarks().add(UNLISTED, robotName);
      return;
    }
    filed
        .orElseGet(() -> unfiled(fleetName, waypoint))
        .robots
        .add(new Robot(robotName, List.of(waypoint), List.of(), waypoint.source()));
  }

  /** The fleet of a model that no file describes. Its robots on another graph are another fleet. */
  private Fleet unfiled(String model, Waypoint waypoint) {
    Fleet first = fleets.get(model);
    boolean apart =
        first != null && Collections.disjoint(likeliestGraphs(first), waypoint.graphs());
    return fleets.computeIfAbsent(
        apart ? model + " on graph " + Collections.min(waypoint.graphs()) : model,
        name -> new Fleet(name, Optional.empty(), new ArrayList<>()));
  }

  private Optional<Robot> listed(Predicate<Robot> test) {
    return fleets.values().stream()
        .filter(fleet -> fleet.file.filter(file -> !file.robots().isEmpty()).isPresent())
        .flatMap(fleet -> fleet.robots.stream())
        .filter(test)
        .findFirst();
  }

  /** The graphs that most of a fleet's robots can stand on; of those, any that has its name. */
  private List<Integer> likeliestGraphs(Fleet fleet) {
    Map<Integer, Integer> votes = new HashMap<>();
    for (Robot robot : fleet.robots) {
      robot.places.stream()
          .flatMap(place -> place.graphs().stream())
          .distinct()
          .forEach(graph -> votes.merge(graph, 1, Integer::sum));
    }
    int most = votes.values().stream().max(Integer::compare).orElse(0);
    List<Integer> best =
        graphs.indices().stream().filter(graph -> votes.getOrDefault(graph, 0) == most).toList();
    List<Integer> named =
        best.stream()
            .filter(graph -> alike(graphNames.getOrDefault(graph, ""), fleet.name))
            .toList();
    return named.isEmpty() ? best : named;
  }

  private void place(Fleet fleet) {
    List<Integer> likeliest = likeliestGraphs(fleet);
    int graph =
        likeliest.stream()
            .filter(each -> !types.containsKey(each))
            .findFirst()
            .orElse(likeliest.get(0));
    if (likeliest.size() > 1) {
      layout.remarks().add(GRAPH, fleet.name + ": put on graph " + graph);
    }
    VehicleType type = layout.type(fleet.name);
    types.put(graph, type.id());
    fleet.file.ifPresent(file -> file.describe(type, layout.remarks()));
    for (Robot robot : fleet.robots) {
      List<Waypoint> places =
          robot.places.stream().filter(each -> each.graphs().contains(graph)).toList();
      for (String name : robot.wanted) {
        if (places.stream().noneMatch(each -> each.name().equals(name))) {
          layout.remarks().add(NO_WAYPOINT, name + " of " + robot.name);
        }
      }
      Optional<String> home = places.stream().map(Waypoint::id).findFirst();
      home.ifPresent(homes::add);
      layout.add(new Vehicle(robot.name, type.id(), home, Optional.empty(), robot.source));
    }
  }

  /**
   * In RMF two robots conflict if the footprint of either meets the vicinity of the other, so they
   * keep the larger of their margins apart. Here their clearances add up. Each gets its margin less
   * half the smallest of all: that is exact for one fleet, and never too little for two.
   */
  private void setClearances(List<FleetFile> files) {
    double smallest =
        files.size() < types.size()
            ? 0
            : files.stream().mapToDouble(FleetFile::margin).min().orElse(0);
    for (FleetFile file : files) {
      if (file.margin() > 0) {
        layout.type(file.name()).setClearance(file.margin() - smallest / 2);
        layout.remarks().add(VICINITY, file.name());
      }
    }
  }

  private static boolean alike(String one, String other) {
    return one.replaceAll("[-_ ]", "").equalsIgnoreCase(other.replaceAll("[-_ ]", ""));
  }
}
