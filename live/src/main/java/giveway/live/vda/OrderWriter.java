package giveway.live.vda;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import java.util.List;

/** Writes an order in a vehicle's version. */
public final class OrderWriter {
  /** In radians: how nearly a vehicle must take a node's heading. */
  public static final double THETA_DEVIATION = 0.05;

  /** Pi, rounded toward zero so that it is within the bounds of every schema. */
  private static final double HALF_TURN = 3.141592;

  private final Dialect dialect;

  private OrderWriter(Dialect dialect) {
    this.dialect = dialect;
  }

  public static Message write(Order order, Address vehicle, Header header) {
    OrderWriter writer = new OrderWriter(header.dialect());
    JsonArray nodes = new JsonArray();
    JsonArray edges = new JsonArray();
    for (int i = 0; i < order.nodes().size(); i++) {
      nodes.add(writer.node(order, i));
      if (i > 0) {
        edges.add(writer.edgeTo(order, i));
      }
    }
    JsonObject json = header.begin(vehicle);
    json.addProperty("orderId", order.id());
    json.addProperty("orderUpdateId", order.updateId());
    json.add("nodes", nodes);
    json.add("edges", edges);
    return Message.plain(vehicle.topic("order"), json.toString());
  }

  /** To a millionth. */
  public static double rounded(double value) {
    return Math.rint(value * 1e6) / 1e6 + 0.0;
  }

  /** An angle as every schema allows it. */
  public static double angle(double value) {
    return Math.max(-HALF_TURN, Math.min(HALF_TURN, rounded(Pose.wrap(value))));
  }

  private static JsonObject part(String idField, String id, long sequenceId, boolean released) {
    JsonObject json = new JsonObject();
    json.addProperty(idField, id);
    json.addProperty("sequenceId", sequenceId);
    json.addProperty("released", released);
    json.add("actions", new JsonArray());
    return json;
  }

  private static JsonObject point(Point point) {
    JsonObject json = new JsonObject();
    json.addProperty("x", rounded(point.x()));
    json.addProperty("y", rounded(point.y()));
    return json;
  }

  private JsonObject node(Order order, int index) {
    Order.Node node = order.nodes().get(index);
    JsonObject json = part("nodeId", node.id(), order.sequenceId(index), index < order.released());
    node.map().ifPresent(map -> json.add("nodePosition", position(node, map)));
    return json;
  }

  private JsonObject position(Order.Node node, String map) {
    JsonObject json = point(node.point());
    json.addProperty("mapId", map);
    if (node.theta().isPresent()) {
      json.addProperty("theta", angle(node.theta().getAsDouble()));
      json.addProperty("allowedDeviationTheta", THETA_DEVIATION);
    }
    double deviation = rounded(node.deviation());
    switch (dialect) {
      case V2_0 -> json.addProperty("allowedDeviationXy", deviation);
      case V2_1 -> json.addProperty("allowedDeviationXY", deviation);
      case V3_0 -> {
        JsonObject ellipse = new JsonObject();
        ellipse.addProperty("a", deviation);
        ellipse.addProperty("b", deviation);
        ellipse.addProperty("theta", 0);
        json.add("allowedDeviationXY", ellipse);
      }
    }
    return json;
  }

  private JsonObject edgeTo(Order order, int node) {
    Order.Edge edge = order.edges().get(node - 1);
    JsonObject json =
        part("edgeId", edge.id(), order.sequenceId(node) - 1, node < order.released());
    if (dialect != Dialect.V3_0) {
      json.addProperty("startNodeId", order.nodes().get(node - 1).id());
      json.addProperty("endNodeId", order.nodes().get(node).id());
    }
    json.addProperty("length", rounded(edge.length()));
    json.addProperty(dialect.pick("maxSpeed", "maximumSpeed"), rounded(edge.speed()));
    // The schema of 2.0 cannot say that an orientation is along the edge, and some vehicles take it
    // to be on the map. So they get one only where they must drive tail first.
    if (edge.backward() || (dialect != Dialect.V2_0 && edge.length() > 0)) {
      orient(edge, json);
    }
    if (!edge.curve().isEmpty()) {
      json.add("trajectory", trajectory(edge.curve()));
    }
    return json;
  }

  private void orient(Order.Edge edge, JsonObject json) {
    json.addProperty("orientation", edge.backward() ? HALF_TURN : 0);
    json.addProperty("orientationType", "TANGENTIAL");
    if (dialect == Dialect.V3_0) {
      json.addProperty("reachOrientationBeforeEntering", true);
    } else if (edge.curve().isEmpty()) {
      json.addProperty("rotationAllowed", false);
    }
  }

  /** A Bézier curve as the NURBS that it is. */
  private static JsonObject trajectory(List<Point> controls) {
    JsonArray knots = new JsonArray();
    JsonArray points = new JsonArray();
    for (int i = 0; i < 2 * controls.size(); i++) {
      knots.add(i < controls.size() ? 0 : 1);
    }
    for (Point control : controls) {
      JsonObject point = point(control);
      point.addProperty("weight", 1);
      points.add(point);
    }
    JsonObject json = new JsonObject();
    json.addProperty("degree", controls.size() - 1);
    json.add("knotVector", knots);
    json.add("controlPoints", points);
    return json;
  }
}
