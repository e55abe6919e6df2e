package giveway.traffic;

import giveway.network.Lane;
import giveway.network.Network;
import giveway.network.Stretch;
import giveway.scenario.Admission;
import giveway.scenario.Policy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Bounds every wait. A request that has waited too long locks: it holds back younger ones that
 * conflict with it, until its way is clear. Under {@code platoon} its lane then has a turn, which
 * other locks wait for; without turns, a long conflict would change direction for every robot.
 */
final class Locks {
  private static final double USUAL_LOCK = 120;

  /**
   * Under {@code platoon}, the least wait before a lock, in seconds. A turn lasts the usual lock at
   * least.
   */
  private static final double LEAST_PATIENCE = 20;

  /**
   * A wait and a turn last so many changeovers, so that changing over takes a small share of the
   * time.
   */
  private static final double CHANGEOVERS = 10;

  private final Backlog backlog;
  private final boolean takesTurns;
  private final double statedLock;
  private final double lockAfter;

  // By lane: the wait before a lock, how long a turn lasts, and when the present one ends.
  private final double[] patiences;
  private final double[] turns;
  private final double[] turnEnds;

  /** The requests that lock in this step, oldest first. */
  private final List<Vehicle> locking = new ArrayList<>();

  Locks(Admission settings, Policy policy, Network network, Phases phases, Backlog backlog) {
    this.backlog = backlog;
    boolean platoon = policy == Policy.PLATOON;

    takesTurns = platoon && !phases.dealsTurns();
    statedLock = settings.lockAfter().orElse(Double.POSITIVE_INFINITY);
    double longest =
        phases.dealsTurns()
            ? Math.min(statedLock, Math.max(LEAST_PATIENCE, phases.cycle()))
            : statedLock;
    lockAfter = settings.lockAfter().orElse(USUAL_LOCK);
    patiences =
        network.lanes().stream()
            .mapToDouble(
                lane ->
                    platoon
                        ? Math.min(longest, scaled(lane, LEAST_PATIENCE, Stretch::changeover))
                        : lockAfter)
            .toArray();
    turns =
        network.lanes().stream()
            .mapToDouble(
                lane -> scaled(lane, USUAL_LOCK, each -> each.changeover() + each.restartLoss()))
            .toArray();
    turnEnds = new double[turns.length];
  }

  /** So many times the longest of a time over the lane's stretches. */
  private static double scaled(Lane lane, double least, ToDoubleFunction<Stretch> time) {
    return Math.max(
        least, CHANGEOVERS * lane.stretches().stream().mapToDouble(time).max().orElseThrow());
  }

  /** The wait after which a robot's request locks. */
  double patience(Vehicle vehicle) {
    double usual = patiences[vehicle.visit.lane.index()];
    return isBackedUp(vehicle)
        ? Math.min(usual, Math.max(LEAST_PATIENCE, vehicle.visit.stretch.changeover()))
        : usual;
  }

  /**
   * A full lane gains nothing by waiting for a longer turn, and holds up the junction before it.
   */
  private boolean isBackedUp(Vehicle vehicle) {
    return takesTurns && backlog.in(vehicle.visit.lane) >= vehicle.visit.lane.capacity();
  }

  boolean isOverdue(Vehicle vehicle) {
    return vehicle.waited() >= patience(vehicle);
  }

  /** Whether the robot has waited so long that back-pressure must let it through. */
  boolean outranksBackpressure(Vehicle vehicle) {
    return vehicle.waited() >= lockAfter;
  }

  /** Begins a round of one junction's requests, oldest first. */
  void clear() {
    locking.clear();
  }

  void lock(Vehicle vehicle) {
    locking.add(vehicle);
  }

  /**
   * Whether an older request holds this one back. A stated {@code lock after} waits for no turn.
   */
  boolean holdBack(Vehicle vehicle, Desk desk) {
    for (Vehicle older : locking) {
      if (desk.conflict(vehicle, older) && (!hasTurn(vehicle.visit) || !waitsForTurns(older))) {
        return true;
      }
    }
    return false;
  }

  boolean hasTurn(Visit visit) {
    return visit.vehicle.time() < turnEnds[visit.lane.index()];
  }

  /** Whether a robot that locks must still leave another's platoon whole. */
  boolean waitsForTurnOf(Vehicle vehicle, Visit other) {
    return hasTurn(other) && waitsForTurns(vehicle);
  }

  private boolean waitsForTurns(Vehicle vehicle) {
    return vehicle.waited() < statedLock && !isBackedUp(vehicle);
  }

  /** Begins a turn for a robot's lane, unless it has one. */
  void giveTurn(Vehicle vehicle) {
    if (takesTurns && !hasTurn(vehicle.visit)) {
      turnEnds[vehicle.visit.lane.index()] = vehicle.time() + turns[vehicle.visit.lane.index()];
    }
  }
}
