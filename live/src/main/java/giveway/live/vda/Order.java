package giveway.live.vda;

import giveway.geometry.Point;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An order or an update of one.
 *
 * @param firstSequenceId that of the first node. Edges and nodes count on from it in turn
 * @param edges each leads from the node with its index to the next
 * @param released how many of the nodes are the base. The others are the horizon
 */
public record Order(
    String id,
    long updateId,
    long firstSequenceId,
    List<Node> nodes,
    List<Edge> edges,
    int released) {

  /**
   * A place to drive through, or to stop at.
   *
   * @param theta the heading to take there, if there is one
   * @param map empty for a vehicle that knows its nodes by their ids alone
   * @param deviation how near a vehicle must come to have reached it
   */
  public record Node(
      String id, Point point, OptionalDouble theta, Optional<String> map, double deviation) {}

  /**
   * The way from a node to the next.
   *
   * @param backward whether it is driven tail first
   * @param curve the four control points of a cubic Bézier curve; none for a straight line
   */
  public record Edge(String id, double length, double speed, boolean backward, List<Point> curve) {}

  /** The sequence id of the node with an index. */
  public long sequenceId(int node) {
    return firstSequenceId + 2L * node;
  }
}
