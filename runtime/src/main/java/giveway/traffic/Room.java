package giveway.traffic;

import giveway.network.Lane;
import giveway.network.Network;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The test that everybody can still finish. A robot may be admitted if the next lane has room for
 * it, so that it will not stand in the junction, and if that leaves no ring of full lanes in which
 * the first robot of each waits for the next. Since a lane on a circuit holds two robots at least,
 * some robot always passes the test; docs/method.md has the proof.
 */
final class Room {
  /** A robot that has been turned away from a circuit for so long, in seconds, closes it. */
  private static final double PATIENCE = 120;

  private final RightOfWay order;

  /** Without the test robots queue through junctions, which shows what the test prevents. */
  private final boolean tested;

  /** By circuit: no request that is younger than this step may enter it. */
  private final long[] closedFrom;

  Room(Network network, RightOfWay order, boolean tested) {
    this.order = order;
    this.tested = tested;
    closedFrom = new long[1 + network.lanes().stream().mapToInt(Lane::circuit).max().orElse(-1)];
    Arrays.fill(closedFrom, Long.MAX_VALUE);
  }

  /**
   * Begins a round of requests. The last room on a circuit is kept for those that are on it, and
   * others could keep it that full for ever; so one that has waited too long lets it empty until it
   * is served.
   */
  void review(List<Vehicle> requests) {
    Arrays.fill(closedFrom, Long.MAX_VALUE);
    for (Vehicle vehicle : requests) {
      if (vehicle.visit.turnedAway && vehicle.waited() >= PATIENCE) {
        int circuit = vehicle.visit.stretch.next().orElseThrow().circuit();
        closedFrom[circuit] = Math.min(closedFrom[circuit], vehicle.requested());
      }
    }
  }

  /** Whether the first robot of a lane may be admitted now. */
  boolean allows(Visit visit) {
    for (int i = 0; i < visit.after.size(); i++) {
      if (!visit.after.get(i).admitted) {
        return false;
      }
    }
    Optional<Lane> next = visit.stretch.next();
    if (next.isEmpty() || !tested) {
      return true;
    }
    Lane target = next.get();
    if (isFull(target)) {
      return false;
    }
    if (target.circuit() == Lane.NO_CIRCUIT) {
      return true;
    }
    if (closesARing(visit.lane, target)) {
      visit.turnedAway |= visit.equals(visit.vehicle.visit) && visit.vehicle.hasRequested();
      return false;
    }
    return target.circuit() == visit.lane.circuit()
        || visit.vehicle.requested() <= closedFrom[target.circuit()];
  }

  /** The first robot of the lane that this one wants, if that lane is full. */
  @Nullable Visit firstOfFullLane(Visit visit) {
    Optional<Lane> next = visit.stretch.next();
    return next.isPresent() && isFull(next.get()) ? order.queue(next.get()).peek() : null;
  }

  boolean isFull(Lane lane) {
    return order.queue(lane).size() >= lane.capacity();
  }

  /** There is no such ring yet, so a new one would run through the target, and not the source. */
  private boolean closesARing(Lane source, Lane target) {
    if (order.queue(target).size() + 1 < target.capacity() || source.equals(target)) {
      return false;
    }
    Optional<Lane> wanted = order.queue(target).element().stretch.next();
    while (wanted.isPresent() && !wanted.get().equals(source) && isFull(wanted.get())) {
      wanted = order.queue(wanted.get()).element().stretch.next();
    }
    return wanted.equals(Optional.of(target));
  }

  /** Whether the queues pass the test as they stand, however they came about. */
  boolean isSound(List<Lane> lanes) {
    for (Lane lane : lanes) {
      if (order.queue(lane).size() > lane.capacity()) {
        return false;
      }
      Optional<Lane> wanted = Optional.of(lane);
      for (int links = 0; wanted.isPresent() && isFull(wanted.get()); links++) {
        if (links == lanes.size()) {
          return false;
        }
        wanted = order.queue(wanted.get()).element().stretch.next();
      }
    }
    return true;
  }

  /** The first robot of the next lane, which must move on if this one fails the test. */
  Optional<Visit> blocker(Visit visit) {
    return visit
        .stretch
        .next()
        .filter(lane -> !allows(visit))
        .map(lane -> order.queue(lane).peek());
  }
}
