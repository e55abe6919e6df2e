package giveway.importers.lif;

import giveway.Internal;
import giveway.geometry.Point;
import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads the nodes and stations of a LIF file, of version 1 or of the draft of 2. */
@Internal
public final class LifReader {
  private static final Remark HEADINGS =
      Remark.note("headings", "node%s whose vehicle types stand at different angles: given none");
  private static final Remark PARKING =
      Remark.guess("parking", "parking place%s: taken from a charging action, or from the name");

  private static final Remark NO_LOADS =
      Remark.guess("stations-without-loads", "station%s at a parking place: given no jobs");

  private static final Pattern PARKING_NAME =
      Pattern.compile("(?i)(?<![a-z])(park(ing)?|charg(e|er|ing)|home)(?![a-z])");
  private static final Pattern BETWEEN_WORDS = Pattern.compile("(?<=[a-z])(?=[A-Z])");
  private static final Pattern LOADING = Pattern.compile("(?i)pick|drop|load");

  private record Layout(String origin, Value content) {}

  private record Draft(Node node, Floors.Key floor) {}

  private final SourceLayout plant = new SourceLayout("a LIF layout");
  private final Floors floors = new Floors();

  /** Whether Giveway wrote the file, so that its names and descriptions have a meaning. */
  private final boolean own;

  private final Map<String, Set<String>> typesByNode = new HashMap<>();
  private final Set<String> withoutLoads = new HashSet<>();
  private final Map<SourceLayout.Vehicle, Integer> vehicles = new LinkedHashMap<>();

  private LifReader(Value root) {
    own =
        root.find("metaInformation")
            .flatMap(meta -> meta.optionalText("creator"))
            .filter(Descriptions.CREATOR::equals)
            .isPresent();
    root.skip("metaInformation", "$schema");
  }

  public static SourceLayout read(Value root) {
    LifReader reader = new LifReader(root);
    List<Layout> layouts = new ArrayList<>();
    root.list("layouts").forEach(each -> layouts.add(new Layout("", each)));
    for (Value origin : root.list("origins")) {
      String id = origin.optionalText("originId").orElse("");
      origin.skip("originDescriptor");
      origin.list("layouts").forEach(each -> layouts.add(new Layout(id, each)));
    }
    reader.read(layouts, root);
    root.forEachUnread(reader.plant.remarks()::addUnread);
    return reader.plant;
  }

  private void read(List<Layout> layouts, Value root) {
    List<Draft> drafts = new ArrayList<>();
    for (Layout layout : layouts) {
      layout.content.find("layoutDescription").filter(unused -> own).stream()
          .flatMap(text -> Descriptions.vehiclesIn(text).stream())
          .forEach(model -> plant.type(LifExport.idOf(model)).setModel(model));
      layout.content.skip(
          "layoutId", "layoutName", "layoutVersion", "layoutDescription", "layoutDescriptor");
      layout.content.list("nodes").forEach(node -> drafts.add(node(node, layout)));
    }
    Map<Floors.Key, Integer> levels = floors.levels(plant, own, root);
    for (Draft draft : drafts) {
      Node node = draft.node;
      plant.add(
          new Node(
              node.id(),
              node.name(),
              node.place(),
              levels.getOrDefault(draft.floor, 0),
              node.heading(),
              node.map(),
              node.source()));
    }
    vehicles.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .forEach(each -> plant.add(each.getKey()));
    LifEdges edges = new LifEdges(plant, typesByNode, own);
    for (Layout layout : layouts) {
      layout.content.list("edges").forEach(edges::read);
      layout.content.list("stations").forEach(this::station);
    }
  }

  private Draft node(Value node, Layout layout) {
    String id = node.get("nodeId").id();
    String name = node.optionalText("nodeName").orElse(id);
    Value position = node.get("nodePosition");
    Point place = new Point(position.get("x").number(), position.get("y").number());
    Set<String> types = new LinkedHashSet<>();
    List<String> actions = new ArrayList<>();
    List<Double> angles = new ArrayList<>();
    for (Value property : node.list("vehicleTypeNodeProperties", "mobileRobotTypeNodeProperties")) {
      types.addAll(TypeProperties.types(property));
      actions.addAll(TypeProperties.actions(property, plant.remarks()));
      property
          .filled("theta")
          .ifPresent(theta -> angles.add(TypeProperties.angle(theta, id, plant.remarks())));
    }
    types.forEach(plant::type);
    typesByNode.putIfAbsent(id, types);
    String description = node.optionalText("nodeDescription", "nodeDescriptor").orElse("");
    if (own) {
      readHome(id, description, node);
    } else if (actions.contains("startCharging")
        || PARKING_NAME.matcher(BETWEEN_WORDS.matcher(id + " " + name).replaceAll(" ")).find()) {
      plant.addParking(id);
      plant.remarks().add(PARKING, id);
      if (actions.stream().noneMatch(LOADING.asPredicate())) {
        withoutLoads.add(id);
      }
    }
    Optional<String> map = node.optionalText("mapId");
    return new Draft(
        new Node(
            id,
            own ? name : id,
            place,
            0,
            heading(id, angles),
            map.filter(each -> !isStandIn(each, layout)),
            node.place()),
        floors.add(layout.origin, layout.content.optionalText("layoutLevelId"), map, place));
  }

  /** Whether an export made this map id up, for a point that has no map. */
  private boolean isStandIn(String map, Layout layout) {
    return own && StandInMaps.isOne(map, layout.content.optionalText("layoutId").orElse(""));
  }

  private OptionalDouble heading(String node, List<Double> angles) {
    if (angles.stream()
        .anyMatch(
            angle -> Math.abs(Math.IEEEremainder(angle - angles.get(0), 2 * Math.PI)) > 1e-3)) {
      plant.remarks().add(HEADINGS, node);
      return OptionalDouble.empty();
    }
    return angles.stream().mapToDouble(Double::doubleValue).findFirst();
  }

  private void readHome(String id, String description, Value node) {
    if (Descriptions.isSpareHome(description)) {
      plant.addParking(id);
    }
    Descriptions.homeIn(description)
        .ifPresent(
            home ->
                vehicles.put(
                    new SourceLayout.Vehicle(
                        home.fleet() + "." + home.number(),
                        home.type(),
                        Optional.of(id),
                        Optional.of(home.fleet()),
                        node.place()),
                    home.number()));
  }

  private void station(Value station) {
    String id = station.get("stationId").id();
    String name = station.optionalText("stationName").filter(unused -> own).orElse(id);
    String description =
        station
            .optionalText("stationDescription", "stationDescriptor")
            .filter(unused -> own)
            .orElse("");
    List<String> nodes = station.list("interactionNodeIds").stream().map(Value::text).toList();
    station.skip("stationPosition", "stationHeight");
    boolean parks = !nodes.isEmpty() && withoutLoads.containsAll(nodes);
    if (parks) {
      plant.remarks().add(NO_LOADS, id);
    }
    plant.add(
        new SourceLayout.Stop(
            own ? Descriptions.unnumbered(id) : id,
            name,
            nodes,
            Descriptions.waitIn(description),
            Descriptions.takesLoads(description) && !parks,
            station.place()));
  }
}
