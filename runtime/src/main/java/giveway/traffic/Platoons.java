package giveway.traffic;

import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * What the {@code platoon} policy adds to {@code exact}: it keeps a platoon whole, and it ends a
 * stream whose stragglers cost those who wait more time than they save.
 */
final class Platoons {
  /** A robot this close in time behind the one before it, in seconds, is part of its platoon. */
  private static final double GAP = 1;

  /** A robot that loses less than this by a stop, in seconds, is stopped for any platoon. */
  private static final double CHEAP_STOP = 5;

  /** A more sluggish one is stopped for a platoon that has lost so many times the difference. */
  private static final double STOP_WORTH = 3;

  private final Locks locks;

  /** By route, the time of its last admission. */
  private final double[] lastAdmitted;

  /** By lane, when the first robot of its present platoon was admitted. */
  private final double[] begun;

  Platoons(Junction junction, Locks locks) {
    this.locks = locks;
    lastAdmitted = new double[junction.routes().size()];
    Arrays.fill(lastAdmitted, Double.NEGATIVE_INFINITY);
    begun = new double[junction.lanes().size()];
  }

  /** Whether another lane has been let in across the robot's way since its own route last was. */
  boolean takesOver(Vehicle vehicle) {
    for (Route.Link link : vehicle.route.acrossLanes) {
      if (lastAdmitted[link.leader().index] > lastAdmitted[vehicle.route.index]) {
        return true;
      }
    }
    return false;
  }

  /** Notes a robot that is about to be admitted. */
  void admit(Vehicle vehicle) {
    lastAdmitted[vehicle.route.index] = vehicle.time();
    if (!isInPlatoon(vehicle)) {
      begun[vehicle.route.lane.index] = vehicle.time();
    }
  }

  /**
   * Whether the robot would cut into a platoon that comes before it. A platoon gains nothing where
   * its robots go different ways, or where the two merge.
   */
  boolean cutsIn(Vehicle vehicle, Desk desk) {
    for (Deque<Vehicle> queue : desk.queues()) {
      Vehicle next = queue.peek();
      if (next != null
          && desk.conflict(vehicle, next)
          && next.route.mainStream
          && isInPlatoon(next)
          && comesBefore(next, vehicle)
          && !vehicle.route.mergesWith(next.route)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether the next robot of a platoon comes before another robot. Two platoons that thread
   * through each other both crawl, so one must win: the one that has its turn, or else the older.
   */
  private boolean comesBefore(Vehicle next, Vehicle other) {
    if (locks.isOverdue(other)) {
      return locks.waitsForTurnOf(other, next);
    }
    if (!locks.hasTurn(next)
        && next.timeLost() < STOP_WORTH * (other.route.restartLoss() - CHEAP_STOP)) {
      return false;
    }
    if (!isInPlatoon(other)) {
      return true;
    }
    return locks.hasTurn(next) == locks.hasTurn(other)
        ? begun[next.route.lane.index] < begun[other.route.lane.index]
        : locks.hasTurn(next);
  }

  /** For a robot that is next in its lane: whether it is close behind one that was admitted. */
  private static boolean isInPlatoon(Vehicle vehicle) {
    Vehicle ahead = vehicle.ahead;
    if (ahead == null || ahead.driver.hasLeft()) {
      return false;
    }
    double bodies =
        vehicle.robot().track().footprint().reach() + ahead.robot().track().footprint().reach();
    return ahead.position() - vehicle.position() - bodies <= GAP * vehicle.robot().model().speed();
  }

  /**
   * Whether admitting the robot now would cost the queues behind older requests more time than its
   * own queue loses by waiting until they have gone.
   */
  boolean straggles(Vehicle vehicle, List<Vehicle> older, Desk desk) {
    double now = desk.time();
    // A robot that queued before its way cleared is no straggler, however long their queue is.
    if (older.isEmpty() || now - vehicle.timeLost() <= clearAt(vehicle.route)) {
      return false;
    }
    double theirLoss = 0;
    double ownWait = 0;
    for (Vehicle other : older) {
      double changeover =
          desk.conflict(vehicle, other) ? changeover(vehicle.route, other.route) : 0;
      double expected = changeover == 0 ? Double.NEGATIVE_INFINITY : clearAt(other.route) - now;
      // Their way may clear later than expected. If much later, something else is in it.
      if (expected > -changeover / 2 - other.route.restartLoss()) {
        double theirWait = Math.max(0, expected);
        theirLoss += desk.queue(other.route.lane) * Math.max(0, changeover - theirWait);
        ownWait = Math.max(ownWait, theirWait + changeover(other.route, vehicle.route));
      }
    }
    // Holding a robot stops it, and that can stop a later one of the other stream in turn.
    return theirLoss > 0
        && theirLoss > desk.queue(vehicle.route.lane) * (ownWait + 2 * vehicle.route.restartLoss());
  }

  /** When those admitted so far are expected to be out of a route's way. */
  private double clearAt(Route route) {
    double time = Double.NEGATIVE_INFINITY;
    for (Route.Link link : route.acrossLanes) {
      time = Math.max(time, lastAdmitted[link.leader().index] + link.changeover(route));
    }
    return time;
  }

  private static double changeover(Route leader, Route follower) {
    double time = 0;
    for (Route.Link link : follower.acrossLanes) {
      time = link.leader().equals(leader) ? Math.max(time, link.changeover(follower)) : time;
    }
    return time;
  }
}
