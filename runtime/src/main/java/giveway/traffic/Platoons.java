package giveway.traffic;

import giveway.network.Lane;
import giveway.network.Meeting;
import giveway.network.Network;
import giveway.network.Stretch;
import java.util.Arrays;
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

  /** A queue outweighs another if it is twice as long, and longer by so many robots again. */
  private static final int LONG_QUEUE = 10;

  private final Network network;
  private final Locks locks;

  /** By stretch, the time of its last admission. */
  private final double[] lastAdmitted;

  /** By lane, when the first robot of its present platoon was admitted. */
  private final double[] begun;

  Platoons(Network network, Locks locks) {
    this.network = network;
    this.locks = locks;
    lastAdmitted = new double[network.stretches().size()];
    Arrays.fill(lastAdmitted, Double.NEGATIVE_INFINITY);
    begun = new double[network.lanes().size()];
  }

  /** Whether another lane has been let in across the robot's way since its own stretch last was. */
  boolean takesOver(Visit visit) {
    for (Meeting meeting : visit.stretch.acrossLanes()) {
      if (lastAdmitted[meeting.leaderIndex()] > lastAdmitted[visit.stretch.index()]) {
        return true;
      }
    }
    return false;
  }

  /** Notes a robot that is about to be admitted. */
  void admit(Visit visit) {
    lastAdmitted[visit.stretch.index()] = visit.vehicle.time();
    if (!isInPlatoon(visit)) {
      begun[visit.lane.index()] = visit.vehicle.time();
    }
  }

  /**
   * Whether the robot would cut into a platoon that comes before it. A platoon gains nothing where
   * its robots go different ways or the two merge, unless its queue is long; nor where it has no
   * room to go on.
   */
  boolean cutsIn(Visit visit, Desk desk) {
    for (Lane lane : network.junctions().get(visit.lane.junction()).lanes()) {
      Visit next = desk.headOf(lane);
      if (next != null
          && visit.stretch.meets(next.stretch)
          && isInPlatoon(next)
          && (outweighs(next, visit, desk)
              || (next.stretch.isMainStream()
                  && comesBefore(next, visit)
                  && !visit.stretch.mergesWith(next.stretch)))
          && !next.vehicle.equals(visit.vehicle)
          && desk.hasRoom(next)
          && !Metering.holds(next, desk)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a platoon has a far longer queue behind it than another robot has. Each robot that
   * threads through such a queue stops all of it, wherever its robots go.
   */
  private boolean outweighs(Visit next, Visit other, Desk desk) {
    return network.isCut()
        && !locks.isOverdue(other.vehicle)
        && !locks.hasTurn(other)
        && desk.backlog().in(next.lane) > 2 * desk.backlog().in(other.lane) + LONG_QUEUE;
  }

  /**
   * Whether the next robot of a platoon comes before another robot. Two platoons that thread
   * through each other both crawl, so one must win: the one that has its turn, or else the older.
   */
  private boolean comesBefore(Visit next, Visit other) {
    if (locks.isOverdue(other.vehicle)) {
      return locks.waitsForTurnOf(other.vehicle, next);
    }
    if (!locks.hasTurn(next)
        && next.timeLost() < STOP_WORTH * (other.stretch.restartLoss() - CHEAP_STOP)) {
      return false;
    }
    if (!isInPlatoon(other)) {
      return true;
    }
    return locks.hasTurn(next) == locks.hasTurn(other)
        ? begun[next.lane.index()] < begun[other.lane.index()]
        : locks.hasTurn(next);
  }

  /** For a robot that is next in its lane: whether it is close behind one that was admitted. */
  private static boolean isInPlatoon(Visit visit) {
    Visit ahead = visit.ahead;
    if (ahead == null
        || ahead.vehicle.driver.hasLeft()
        || visit.vehicle.driver.halts().waitsBefore(visit.entryLine, 0)) {
      return false;
    }
    double bodies = visit.stretch.track().reach() + ahead.stretch.track().reach();
    return ahead.position() - visit.position() - bodies
        <= GAP * visit.vehicle.route.speedOn(visit.stage);
  }

  /**
   * Whether admitting the robot now would cost the queues behind older requests more time than its
   * own queue loses by waiting until they have gone.
   */
  boolean straggles(Visit visit, List<Vehicle> older, Desk desk) {
    double now = desk.time();
    Stretch own = visit.stretch;
    // A robot that queued before its way cleared is no straggler, however long their queue is.
    if (older.isEmpty() || now - visit.timeLost() <= clearAt(own)) {
      return false;
    }
    double theirLoss = 0;
    double ownWait = 0;
    for (Vehicle vehicle : older) {
      Stretch other = vehicle.visit.stretch;
      double changeover = own.meets(other) ? changeover(own, other) : 0;
      double expected = changeover == 0 ? Double.NEGATIVE_INFINITY : clearAt(other) - now;
      // Their way may clear later than expected. If much later, something else is in it.
      if (expected > -changeover / 2 - other.restartLoss()) {
        double theirWait = Math.max(0, expected);
        theirLoss += desk.backlog().in(other.lane()) * Math.max(0, changeover - theirWait);
        ownWait = Math.max(ownWait, theirWait + changeover(other, own));
      }
    }
    // Holding a robot stops it, and that can stop a later one of the other stream in turn.
    return theirLoss > 0
        && theirLoss > desk.backlog().in(visit.lane) * (ownWait + 2 * own.restartLoss());
  }

  /** When those admitted so far are expected to be out of a stretch's way. */
  private double clearAt(Stretch stretch) {
    double time = Double.NEGATIVE_INFINITY;
    for (Meeting meeting : stretch.acrossLanes()) {
      time = Math.max(time, lastAdmitted[meeting.leaderIndex()] + meeting.changeover());
    }
    return time;
  }

  private static double changeover(Stretch leader, Stretch follower) {
    double time = 0;
    for (Meeting meeting : follower.acrossLanes()) {
      time = meeting.leader().equals(leader) ? Math.max(time, meeting.changeover()) : time;
    }
    return time;
  }
}
