package giveway.live.route;

import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.live.vda.Order;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a node is.
 *
 * @param pose that of a robot there: on arriving, or after the turn if it {@code turns}
 * @param turns whether the vehicle must take that heading before it has reached the node
 * @param map the id of its map, if the layout gives one
 */
public record Spot(String id, Pose pose, boolean turns, Optional<String> map, int level) {
  public Point point() {
    return pose.point();
  }

  /** The same, but a vehicle must take its heading. */
  public Spot turning() {
    return new Spot(id, pose, true, map, level);
  }

  /** As a node for a vehicle on a map, unless the layout gives another. */
  public Order.Node node(Optional<String> vehicleMap, double deviation) {
    return new Order.Node(
        id,
        point(),
        turns ? OptionalDouble.of(pose.heading()) : OptionalDouble.empty(),
        map.or(() -> vehicleMap),
        deviation);
  }
}
