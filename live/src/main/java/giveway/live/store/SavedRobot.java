package giveway.live.store;

import giveway.fleet.Checkpoint;
import giveway.geometry.Pose;
import giveway.live.route.Route;
import giveway.live.vda.Address;
import giveway.simulation.Timesheet;
import org.jspecify.annotations.Nullable;

/**
 * A robot, but for its way.
 *
 * @param vehicle null if none has joined
 */
public record SavedRobot(
    Checkpoint checkpoint, Route.Marks marks, Timesheet.Totals totals, @Nullable Vehicle vehicle) {

  /**
   * The vehicle of a robot.
   *
   * @param map the one that it last reported; null if it reports no position
   * @param newest the time stamp of its newest state, in milliseconds
   * @param sent how many messages it has been sent
   * @param paused whether the server may have left it paused
   */
  public record Vehicle(
      Address address,
      String version,
      Pose pose,
      @Nullable String map,
      long newest,
      long sent,
      boolean paused,
      boolean astray,
      @Nullable Chain order) {}

  /**
   * An order, as far as it has been sent.
   *
   * @param stitch the number of the node at which its last update begins
   * @param confirmed whether the vehicle has reported that it has that update
   * @param underWay whether it has made the turn with which the order begins, if there is one
   */
  public record Chain(
      Opening opening, long updateId, long stitch, boolean confirmed, boolean underWay) {}

  /**
   * How an order begins.
   *
   * @param zero the number of the node on the robot's route that its first node stands in for
   * @param from where the vehicle stood
   * @param heading the one with which it drives to its second node; null if it makes no turn on the
   *     way that its route does not have
   * @param staleNode the last node that it reported before, which it may report for a while yet
   */
  public record Opening(
      String id,
      long zero,
      String firstNode,
      Pose from,
      @Nullable Double heading,
      @Nullable String map,
      String staleNode) {}
}
