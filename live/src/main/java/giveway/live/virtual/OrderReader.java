package giveway.live.virtual;

import giveway.geometry.Point;
import giveway.live.vda.Dialect;
import giveway.live.vda.Fields;
import giveway.live.vda.MalformedException;
import giveway.live.vda.Order;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads an order as a vehicle does. */
final class OrderReader {
  private static final int CUBIC = 4;

  private OrderReader() {}

  static Order read(Fields message, Dialect dialect, Model model) throws MalformedException {
    List<Fields> nodes = message.objects("nodes");
    List<Fields> edges = message.objects("edges");
    if (nodes.isEmpty() || edges.size() != nodes.size() - 1 || !nodes.get(0).flag("released")) {
      throw new MalformedException("has no base, or not one edge between each two nodes");
    }
    long first = nodes.get(0).count("sequenceId");
    List<Order.Node> readNodes = new ArrayList<>(List.of(node(nodes.get(0), dialect)));
    List<Order.Edge> readEdges = new ArrayList<>();
    int released = 1;
    for (int i = 1; i < nodes.size(); i++) {
      Fields node = nodes.get(i);
      Fields edge = edges.get(i - 1);
      if (node.count("sequenceId") != first + 2L * i
          || edge.count("sequenceId") != first + 2L * i - 1
          || edge.flag("released") != node.flag("released")
          || (node.flag("released") && released++ != i)) {
        throw new MalformedException("is out of sequence at node " + node.text("nodeId"));
      }
      readNodes.add(node(node, dialect));
      readEdges.add(edge(edge, dialect, model));
    }
    return new Order(
        message.text("orderId"),
        message.count("orderUpdateId"),
        first,
        readNodes,
        readEdges,
        released);
  }

  private static Point point(Fields at) throws MalformedException {
    return new Point(at.number("x"), at.number("y"));
  }

  private static Order.Node node(Fields node, Dialect dialect) throws MalformedException {
    Fields at = node.object("nodePosition");
    double deviation =
        switch (dialect) {
          case V2_0 -> at.number("allowedDeviationXy");
          case V2_1 -> at.number("allowedDeviationXY");
          case V3_0 -> at.object("allowedDeviationXY").number("a");
        };
    return new Order.Node(
        node.text("nodeId"),
        point(at),
        at.optionalNumber("theta"),
        Optional.of(at.text("mapId")),
        deviation);
  }

  private static Order.Edge edge(Fields edge, Dialect dialect, Model model)
      throws MalformedException {
    List<Point> curve = new ArrayList<>();
    if (edge.has("trajectory")) {
      for (Fields control : edge.object("trajectory").objects("controlPoints")) {
        curve.add(point(control));
      }
      if (curve.size() != CUBIC) {
        throw new MalformedException("has a trajectory that is no single cubic curve");
      }
    }
    return new Order.Edge(
        edge.text("edgeId"),
        edge.number("length"),
        Math.min(
            model.speed(),
            edge.optionalNumber(dialect.pick("maxSpeed", "maximumSpeed")).orElse(model.speed())),
        Math.abs(edge.optionalNumber("orientation").orElse(0)) > Math.PI / 2,
        curve);
  }
}
