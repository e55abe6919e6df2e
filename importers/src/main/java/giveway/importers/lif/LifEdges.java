package giveway.importers.lif;

import giveway.geometry.Point;
import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.Trajectory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Reads the edges of a LIF file: one for each set of properties, and each way of facing. */
record LifEdges(SourceLayout plant, Map<String, Set<String>> typesByNode, boolean own) {
  private static final Remark NO_TYPES =
      Remark.fault("edge-without-types", "edge%s with no vehicle type: opened to all");
  private static final Remark CLOSED_NODE =
      Remark.fault(
          "closed-node",
          "edge%s for a vehicle type that its node does not allow: closed to that type");
  private static final Remark BAD_CURVE =
      Remark.fault("bad-curve", "curve%s with numbers that make no NURBS: taken as straight");
  private static final Remark NO_SPEED =
      Remark.guess("no-speed", "edge%s with a maxSpeed that is not positive: given no limit");
  private static final Remark SIDEWAYS =
      Remark.note(
          "sideways",
          "edge%s driven at an angle, or with a fixed heading: driven nose first, so keep the shape round");
  private static final Remark TURNING =
      Remark.note(
          "turning-on-edge",
          "edge%s on which a vehicle may turn anywhere: it turns at nodes only, so keep the shape round");
  private static final Remark NO_TURNING =
      Remark.note("no-turning", "edge%s with a restriction on turning, or on its rate: left out");
  private static final Remark LOADS =
      Remark.note(
          "load-restriction", "edge%s with a restriction on loads or heights: open to every load");

  private static final Remark NO_KNOTS =
      Remark.guess(
          "uniform-knots", "curve%s with no knotVector: given even knots, from end to end");

  private static final List<String> HEIGHTS =
      List.of(
          "minHeight", "maxHeight", "minimumLoadHandlingDeviceHeight", "maximumMobileRobotHeight");

  /** An orientation this near to 0 or π is along the edge. Files round π to as little as 3.14. */
  private static final double ALONG = 0.02;

  void read(Value edge) {
    String id = edge.get("edgeId").id();
    String from = edge.get("startNodeId").text();
    String to = edge.get("endNodeId").text();
    edge.skip("edgeName");
    OptionalInt level =
        Descriptions.levelIn(
            edge.optionalText("edgeDescription", "edgeDescriptor")
                .filter(unused -> own)
                .orElse(""));
    String kept = own ? Descriptions.unnumbered(id) : id;
    kept = own && kept.equals(Descriptions.edgeId(from, to)) ? "" : kept;
    List<Value> properties =
        edge.list("vehicleTypeEdgeProperties", "mobileRobotTypeEdgeProperties");
    if (properties.isEmpty()) {
      plant.remarks().add(NO_TYPES, id);
      plant.add(
          new SourceLayout.Edge(
              kept,
              from,
              to,
              Optional.empty(),
              false,
              OptionalDouble.empty(),
              List.of(),
              level,
              edge.place()));
    }
    for (Value property : properties) {
      List<String> listed = TypeProperties.types(property);
      List<String> types =
          listed.stream().filter(type -> allows(from, type) && allows(to, type)).toList();
      if (listed.isEmpty()) {
        plant.remarks().add(NO_TYPES, id);
      } else if (types.size() < listed.size()) {
        plant.remarks().add(CLOSED_NODE, id);
      }
      Optional<Trajectory> line =
          property.find("trajectory").flatMap(curve -> trajectory(curve, id));
      OptionalDouble limit = limit(property, id);
      countWhatIsLeftOut(property, id);
      for (boolean backward : facings(property, id)) {
        if (listed.isEmpty() || !types.isEmpty()) {
          plant.add(
              new SourceLayout.Edge(
                  kept, from, to, line, backward, limit, types, level, edge.place()));
        }
      }
    }
  }

  /** A node that lists no type at all is taken to allow any. */
  private boolean allows(String node, String type) {
    Set<String> types = typesByNode.getOrDefault(node, Set.of());
    return types.isEmpty() || types.contains(type);
  }

  private OptionalDouble limit(Value property, String id) {
    OptionalDouble limit = property.optionalNumber("maxSpeed", "maximumSpeed");
    if (limit.orElse(1) <= 0) {
      plant.remarks().add(NO_SPEED, id);
      return OptionalDouble.empty();
    }
    return limit;
  }

  /** Whether it is driven backward, for each orientation that the edge allows. */
  private Set<Boolean> facings(Value property, String id) {
    boolean global =
        property.optionalText("orientationType").filter("GLOBAL"::equalsIgnoreCase).isPresent();
    List<Value> angles = new ArrayList<>(property.list("mobileRobotOrientations"));
    property.filled("vehicleOrientation", "mobileRobotOrientation").ifPresent(angles::add);
    Set<Boolean> facings = new TreeSet<>();
    for (Value each : angles) {
      double angle = Math.abs(TypeProperties.angle(each, id, plant.remarks()));
      facings.add(!global && angle > Math.PI - ALONG);
      if (global || (angle > ALONG && angle <= Math.PI - ALONG)) {
        plant.remarks().add(SIDEWAYS, id);
      }
    }
    return facings.isEmpty() ? Set.of(false) : facings;
  }

  private void countWhatIsLeftOut(Value property, String id) {
    Remarks remarks = plant.remarks();
    TypeProperties.actions(property, remarks);
    boolean mayTurn = property.find("rotationAllowed").map(Value::flag).orElse(false);
    boolean turnsFirst =
        property.find("reachOrientationBeforeEntering").map(Value::flag).orElse(true);
    if (mayTurn || !turnsFirst) {
      remarks.add(TURNING, id);
    }
    for (String end : List.of("rotationAtStartNodeAllowed", "rotationAtEndNodeAllowed")) {
      if (!property.optionalText(end).orElse("BOTH").equalsIgnoreCase("BOTH")) {
        remarks.add(NO_TURNING, id);
      }
    }
    if (property.optionalNumber("maxRotationSpeed", "maximumRotationSpeed").orElse(0) > 0) {
      remarks.add(NO_TURNING, id);
    }
    property.find("loadRestriction").ifPresent(unused -> remarks.add(LOADS, id));
    for (String key : HEIGHTS) {
      if (property.optionalNumber(key).orElse(0) > 0) {
        remarks.add(LOADS, id);
      }
    }
    property.skip("loadRestriction", "reentryAllowed");
  }

  private Optional<Trajectory> trajectory(Value curve, String id) {
    List<Value> controls = curve.list("controlPoints");
    List<Point> points =
        controls.stream()
            .map(each -> new Point(each.get("x").number(), each.get("y").number()))
            .toList();
    double[] weights =
        controls.stream().mapToDouble(each -> each.optionalNumber("weight").orElse(1)).toArray();
    double[] knots = curve.list("knotVector").stream().mapToDouble(Value::number).toArray();
    int degree = curve.find("degree").map(Value::wholeNumber).orElse(1);
    if (knots.length == 0 && degree >= 1 && points.size() > degree) {
      plant.remarks().add(NO_KNOTS, id);
      knots =
          IntStream.rangeClosed(0, points.size() + degree)
              .mapToDouble(i -> Math.max(degree, Math.min(points.size(), i)))
              .toArray();
    }
    try {
      return points.isEmpty()
          ? Optional.empty()
          : Optional.of(new Trajectory(degree, points, knots, weights));
    } catch (IllegalArgumentException unfit) {
      plant.remarks().add(BAD_CURVE, id + ": " + unfit.getMessage());
      return Optional.empty();
    }
  }
}
