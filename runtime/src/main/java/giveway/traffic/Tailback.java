package giveway.traffic;

import giveway.control.Destination;
import giveway.control.Driver;
import giveway.control.Yield;
import giveway.network.Network;
import giveway.scenario.Halt;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Keeps the queue behind a waiting robot out of the junctions. It works out where robots would come
 * to rest if no wait ended and nobody else were admitted, and holds a request if that is within its
 * junction because of a wait. Such a wait can be reached as things stand, so it ends, and the hold
 * with it.
 */
final class Tailback {
  /** Robots that always fit could starve one that never does, so a hold lasts this long at most. */
  private static final double PATIENCE = 120;

  /** The patience is longer by so many of the longest wait. */
  private static final int WAITS = 5;

  /** Robots further ahead than this in a chain of priorities are taken to stay where they are. */
  private static final int LONGEST_CHAIN = 64;

  /** A position that a robot is sure to reach, and whether it is a wait that keeps it there. */
  private record Rest(double position, boolean forAWait) {}

  private static final Rest FREE = new Rest(Double.POSITIVE_INFINITY, false);

  private final RightOfWay order;
  private final double longestWait;
  private final Map<Driver, Vehicle> vehicles = new HashMap<>();

  /** Those that have been worked out in this step. */
  private final Map<Driver, Rest> rests = new HashMap<>();

  Tailback(Network network, RightOfWay order) {
    this.order = order;
    longestWait =
        network.robots().stream()
            .flatMap(robot -> robot.profile().halts().stream())
            .mapToDouble(Halt::waiting)
            .max()
            .orElse(0);
  }

  void entered(Vehicle vehicle) {
    if (longestWait > 0) {
      vehicles.put(vehicle.driver, vehicle);
    }
  }

  void left(Vehicle vehicle) {
    vehicles.remove(vehicle.driver);
  }

  void beginStep() {
    rests.clear();
  }

  /** Whether the first robot of a lane, if it were admitted now, would stand in its junction. */
  boolean holds(Visit visit) {
    if (longestWait == 0
        || visit.stretch.acrossLanes().isEmpty()
        || visit.vehicle.waited() >= PATIENCE + WAITS * longestWait) {
      return false;
    }
    Rest rest = behind(visit.vehicle, visit.vehicle.driver.yields(), FREE, 0);
    rest = behind(visit.vehicle, order.onceAdmitted(visit), rest, 0);
    return rest.forAWait && rest.position < visit.from + visit.stretch.exit();
  }

  /** The nearer of a robot's rest so far, and the rests that these priorities allow it. */
  private Rest behind(Vehicle vehicle, List<Yield> yields, Rest soFar, int depth) {
    Rest nearest = soFar;
    for (Yield each : yields) {
      if (each.limit() < nearest.position) {
        Rest leader = restOf(each.leader(), depth + 1);
        double limit = each.frontier().at(leader.position) - doubt(vehicle);
        nearest = limit < nearest.position ? new Rest(limit, leader.forAWait) : nearest;
      }
    }
    return nearest;
  }

  private Rest restOf(Driver driver, int depth) {
    Rest rest = rests.get(driver);
    if (rest == null) {
      // A ring of priorities that leads back to this robot finds it where it is.
      rest = new Rest(driver.lowPosition(), driver.halts().isWaiting());
      rests.put(driver, rest);
      Vehicle vehicle = vehicles.get(driver);
      if (vehicle != null
          && depth < LONGEST_CHAIN
          && !driver.halts().isWaiting()
          && !driver.isThrough()) {
        double line = closedLine(vehicle);
        Rest own =
            driver.halts().nextWait(0) <= line && Double.isFinite(driver.halts().nextWait(0))
                ? new Rest(driver.halts().nextWait(0), true)
                : new Rest(line - doubt(vehicle), false);
        rest = behind(vehicle, driver.yields(), own, depth);
        rests.put(driver, rest);
      }
    }
    return rest;
  }

  /** The first line that the robot is not admitted at; infinite if there is none. */
  private static double closedLine(Vehicle vehicle) {
    for (Visit visit = vehicle.visit; visit != null; visit = visit.next) {
      if (!visit.admitted) {
        return visit.entryLine;
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  private static double doubt(Vehicle vehicle) {
    return Destination.parkingDoubt(
        vehicle.robot().model(), vehicle.driver.noise(), vehicle.step());
  }
}
