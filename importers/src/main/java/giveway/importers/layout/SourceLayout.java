package giveway.importers.layout;

import giveway.Internal;
import giveway.geometry.Point;
import giveway.importers.input.Place;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a fleet manager's file says about a plant, in SI units, with x to the east and y to the
 * north. Things name each other by the file's ids. A reader adds them as they are, in any order:
 * repeated ids, ids that name nothing, loops and edges of no length are found and reported later.
 */
@Internal
public final class SourceLayout {
  /**
   * A place where edges join.
   *
   * @param name what its name in the scenario is made of; usually the id
   * @param level its floor, from -31 to 31
   * @param heading how a vehicle stands there, counter-clockwise from +x
   * @param map the id of its map in VDA 5050, if the file states one for this node
   */
  public record Node(
      String id,
      String name,
      Point place,
      int level,
      OptionalDouble heading,
      Optional<String> map,
      Place source) {}

  /**
   * A way from one node to another. Two that mirror each other become one two-way link.
   *
   * @param id empty if the format has none
   * @param trajectory its line, in the direction of travel; empty if it is straight
   * @param backward whether it is driven tail first
   * @param limit a positive speed
   * @param types the vehicle types that may drive it; with none, all may
   * @param level if empty, the lower of its nodes' levels
   */
  public record Edge(
      String id,
      String from,
      String to,
      Optional<Trajectory> trajectory,
      boolean backward,
      OptionalDouble limit,
      List<String> types,
      OptionalInt level,
      Place source) {
    /** Its id, or else its ends, for messages. */
    public String label() {
      return id.isEmpty() ? from + " to " + to : id;
    }
  }

  /**
   * A place of work, which is served at any of its nodes.
   *
   * @param name what its name in the scenario is made of; usually the id
   * @param waitTime the seconds that loading takes, if the file says
   * @param takesLoads false for a charger or the like, to which no job is sent
   */
  public record Stop(
      String id,
      String name,
      List<String> nodes,
      OptionalDouble waitTime,
      boolean takesLoads,
      Place source) {}

  /**
   * One vehicle.
   *
   * @param home the node at which it starts, if the file says
   * @param fleet what the name of its fleet is made of; if empty, its type gives that
   */
  public record Vehicle(
      String id, String type, Optional<String> home, Optional<String> fleet, Place source) {}

  private final String description;
  private final Remarks remarks = new Remarks();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final List<Stop> stops = new ArrayList<>();
  private final List<Vehicle> vehicles = new ArrayList<>();
  private final Map<String, VehicleType> types = new LinkedHashMap<>();
  private final Set<String> parking = new LinkedHashSet<>();
  private final Map<Integer, String> levelNames = new TreeMap<>();

  /** Takes what the file is, as in "an openTCS plant model". */
  public SourceLayout(String description) {
    this.description = description;
  }

  public void add(Node node) {
    nodes.add(node);
  }

  public void add(Edge edge) {
    edges.add(edge);
  }

  public void add(Stop stop) {
    stops.add(stop);
  }

  public void add(Vehicle vehicle) {
    vehicles.add(vehicle);
  }

  /** The type with this id, which is made on first use. With no type at all, one is guessed. */
  public VehicleType type(String id) {
    return types.computeIfAbsent(id, VehicleType::new);
  }

  /** Marks a node as a place where any vehicle that can get there may rest. */
  public void addParking(String node) {
    parking.add(node);
  }

  /** Gives a level the name that it has in the file. */
  public void nameLevel(int level, String name) {
    levelNames.putIfAbsent(level, name);
  }

  public String description() {
    return description;
  }

  public Remarks remarks() {
    return remarks;
  }

  public List<Node> nodes() {
    return Collections.unmodifiableList(nodes);
  }

  public List<Edge> edges() {
    return Collections.unmodifiableList(edges);
  }

  public List<Stop> stops() {
    return Collections.unmodifiableList(stops);
  }

  public List<Vehicle> vehicles() {
    return Collections.unmodifiableList(vehicles);
  }

  public List<VehicleType> types() {
    return List.copyOf(types.values());
  }

  public Set<String> parking() {
    return Collections.unmodifiableSet(parking);
  }

  public Map<Integer, String> levelNames() {
    return Collections.unmodifiableMap(levelNames);
  }
}
