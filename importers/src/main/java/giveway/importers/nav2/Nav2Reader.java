package giveway.importers.nav2;

import giveway.Internal;
import giveway.geometry.Point;
import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Edge;
import giveway.importers.layout.SourceLayout.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;

/**
 * Reads a route graph of Nav2's route server. As in Nav2's own loader, a feature's type of geometry
 * tells whether it is a node or an edge, and an edge runs straight from one node to another.
 */
@Internal
public final class Nav2Reader {
  private static final Remark REPEATED_NODE =
      Remark.fault("repeated-nodes", "node id%s given more than once: the last counts, as in Nav2");
  private static final Remark OTHER_FEATURE =
      Remark.note(
          "other-features", "feature%s with neither a point nor a line: left out, as in Nav2");
  private static final Remark FRAMES =
      Remark.guess(
          "frames", "frame%s, between which the file has no transform: taken to be the same");
  private static final Remark BENT =
      Remark.note("bent-edges", "edge%s drawn with bends: made straight, as in Nav2");
  private static final Remark COSTS =
      Remark.note(
          "routing-costs", "edge%s with a cost: left out, since robots take the quickest way");
  private static final Remark OPERATIONS = Remark.note("operations", "operation%s: left out");
  private static final Remark METADATA = Remark.note("metadata", "metadata value%s: left out");

  private final SourceLayout layout = new SourceLayout("a Nav2 route graph");
  private final Remarks remarks = layout.remarks();

  /** The nodes by {@link #key}. */
  private final Map<String, Node> nodes = new LinkedHashMap<>();

  private final Set<String> frames = new LinkedHashSet<>();

  private Nav2Reader() {}

  /** Reads a GeoJSON feature collection. */
  public static SourceLayout read(Value root) {
    Nav2Reader reader = new Nav2Reader();
    reader.addFeatures(root.get("features"));
    root.skip("type", "name", "crs", "bbox", "date_generated");
    root.forEachUnread(reader.remarks::addUnread);
    return reader.layout;
  }

  private void addFeatures(Value features) {
    List<Value> edges = new ArrayList<>();
    for (Value feature : features.items()) {
      feature.skip("type", "id", "bbox");
      String type =
          feature.find("geometry").flatMap(each -> each.optionalText("type")).orElse("no geometry");
      switch (type) {
        case "Point" -> addNode(feature);
        case "LineString", "MultiLineString" -> edges.add(feature);
        default -> {
          remarks.addOneOf(OTHER_FEATURE, type);
          feature.skip("geometry", "properties");
        }
      }
    }
    features
        .place()
        .require(!nodes.isEmpty(), "The route graph has no node: no feature is a Point.");
    features
        .place()
        .require(!edges.isEmpty(), "The route graph has no edge: no feature is a LineString.");
    nodes.values().forEach(layout::add);
    if (frames.size() > 1) {
      frames.forEach(frame -> remarks.add(FRAMES, frame));
    }
    SpeedLimits limits =
        new SpeedLimits(edges.stream().map(each -> each.get("properties")).toList(), layout);
    edges.forEach(edge -> addEdge(edge, limits));
  }

  private void addNode(Value feature) {
    Value properties = feature.get("properties");
    String id = properties.get("id").text();
    Value coordinates = feature.get("geometry").get("coordinates");
    Point place = new Point(coordinates.item(0).number(), coordinates.item(1).number());
    Node node =
        new Node(id, id, place, 0, OptionalDouble.empty(), Optional.empty(), feature.place());
    if (nodes.put(key(id), node) != null) {
      remarks.add(REPEATED_NODE, id);
    }
    // A leading slash is how ROS 1 wrote a frame.
    frames.add(properties.optionalText("frame").orElse("map").replaceFirst("^/", ""));
    countLeftOut(properties, Set.of());
  }

  private void addEdge(Value feature, SpeedLimits limits) {
    Value properties = feature.get("properties");
    String id = properties.optionalText("id").orElse("");
    Edge edge =
        new Edge(
            id,
            nodeId(properties.get("startid")),
            nodeId(properties.get("endid")),
            Optional.empty(),
            false,
            limits.of(properties),
            List.of(),
            OptionalInt.empty(),
            feature.place());
    layout.add(edge);
    if (feature.get("geometry").find("coordinates").map(Nav2Reader::positions).orElse(0) > 2) {
      remarks.add(BENT, edge.label());
    }
    if (properties.optionalNumber("cost").orElse(0) != 0) {
      remarks.add(COSTS, edge.label());
    }
    properties.skip("overridable");
    countLeftOut(properties, SpeedLimits.KEYS);
  }

  private String nodeId(Value reference) {
    Node node = nodes.get(key(reference.text()));
    return node == null ? reference.text() : node.id();
  }

  /** An id as Nav2 compares it. A GIS may save the 7 of one column as 7.0 in another. */
  private static String key(String id) {
    return id.replaceFirst("^(\\d++)\\.0++$", "$1");
  }

  /** How many positions there are in coordinates, however deeply they are nested. */
  private static int positions(Value coordinates) {
    if (!coordinates.isList() || coordinates.items().isEmpty()) {
      return 0;
    }
    return coordinates.item(0).isList()
        ? coordinates.items().stream().mapToInt(Nav2Reader::positions).sum()
        : 1;
  }

  private void countLeftOut(Value properties, Set<String> usedMetadata) {
    for (Value operation :
        properties.find("operations").map(Nav2Reader::members).orElse(List.of())) {
      remarks.addOneOf(
          OPERATIONS,
          operation.has("type") ? operation.optionalText("type").orElse("no type") : "no type");
    }
    properties.find("metadata").filter(Value::isMap).stream()
        .flatMap(metadata -> metadata.entries().keySet().stream())
        .filter(key -> !usedMetadata.contains(key))
        .forEach(key -> remarks.addOneOf(METADATA, key));
    properties
        .find("metadata")
        .filter(metadata -> !metadata.isMap())
        .ifPresent(unused -> remarks.addOneOf(METADATA, "metadata that is not an object"));
    properties.skip("operations", "metadata");
  }

  /** Nav2 takes operations from an object or from a list. */
  private static List<Value> members(Value operations) {
    return operations.isMap()
        ? List.copyOf(operations.entries().values())
        : operations.isList() ? operations.items() : List.of(operations);
  }
}
