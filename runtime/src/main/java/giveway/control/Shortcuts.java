package giveway.control;

import giveway.geometry.Tolerances;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What earlier steps have proven about one robot, so that the law need not test it again. A
 * leader's hardest stop only moves forward, so the proofs never expire. They change no answer: a
 * law that is told not to use them gives the same run, more slowly.
 */
final class Shortcuts {
  /** A follower tries for a proof at top speed once its frontier is within so many steps. */
  private static final int FOLLOWING_STEPS = 20;

  /** What is proven about one priority. */
  private static final class Proof {
    final Yield priority;

    // The leader's state and where it is past the zone, at hand: in a large scene, each further
    // object that a step must read costs more than the arithmetic.
    final Estimate leader;
    final double leftAt;

    /** The frontier when it was last looked at, which is still safe to stop at. */
    double seen = Double.NEGATIVE_INFINITY;

    /** Up to this position the follower is safe at any speed, whatever the leader does from now. */
    double safeUntil = Double.NEGATIVE_INFINITY;

    // The follower is as safe at this offset from a leader that has this pace, up to a position.
    double offset;
    double pace = Double.POSITIVE_INFINITY;
    double pacedUntil = Double.NEGATIVE_INFINITY;

    Proof(Yield priority) {
      this.priority = priority;
      leader = priority.leader().estimate();
      leftAt = priority.frontier().x(priority.frontier().corners() - 1);
    }

    boolean isSpent() {
      return leader.through ? priority.isSpent() : leader.low >= leftAt;
    }

    /** Whether the frontier, as it stands now, lies at or beyond this position. */
    boolean isFreeUpTo(double position) {
      if (position > seen) {
        seen = priority.limit();
      }
      return position <= seen;
    }

    /**
     * Notes that a follower at top speed passes the law's test at this position. Where the frontier
     * keeps pace with the leader, it also does with both moved on alike.
     */
    void proven(double position, Motion hardestStop) {
      safeUntil = Math.max(safeUntil, position);
      offset = position - hardestStop.position();
      pace = hardestStop.speed();
      pacedUntil =
          position
              + (priority.frontier().keepsPaceUntil(hardestStop.position())
                  - hardestStop.stopPoint());
    }

    /**
     * Whether a follower at this position is safe at any speed, since the leader keeps its pace.
     */
    boolean isPaced(double position) {
      return position <= pacedUntil && leader.lowSpeed >= pace && position <= leader.low + offset;
    }
  }

  private final Driver driver;
  private final Estimate own;
  private final double topSpeed;
  private final List<Proof> proofs = new ArrayList<>();

  // The robot keeps all its priorities while its stop point is within the first of these, its
  // position is within the second, and the pacer, which it follows, keeps its pace.
  private double freeUpTo = Double.POSITIVE_INFINITY;
  private double safeUntil = Double.POSITIVE_INFINITY;
  private @Nullable Estimate pacer;
  private double pace;
  private double pacerOffset;

  // Before this position, at this speed, the law has nothing to decide.
  private double cruisesUntil = Double.NEGATIVE_INFINITY;
  private double cruiseSpeed;

  Shortcuts(Driver driver, Estimate own, double topSpeed) {
    this.own = own;
    this.driver = driver;
    this.topSpeed = topSpeed;
  }

  /** The proofs keep the order of the driver's priorities. */
  void add(Yield priority) {
    proofs.add(new Proof(priority));
    freeUpTo = Double.NEGATIVE_INFINITY;
    cruisesUntil = Double.NEGATIVE_INFINITY;
  }

  void clear() {
    proofs.clear();
    pacer = null;
  }

  /** Whether the frontier of the driver's priority with this number is at or beyond a position. */
  boolean isFreeUpTo(int priority, double position) {
    return proofs.get(priority).isFreeUpTo(position);
  }

  /** The law's test of a step of this motion, and then full braking. */
  boolean keepsPriorities(Motion motion, double step) {
    double stop = Manoeuvre.stopPoint(motion, step, driver.deceleration());
    double position = own.high;
    if (stop <= freeUpTo && position <= safeUntil && isPaced()) {
      return true;
    }
    for (int i = 0; i < proofs.size(); i++) {
      Proof each = proofs.get(i);
      boolean proven = position <= each.safeUntil || each.isPaced(position);
      if (!proven && !keeps(each, motion, stop, step)) {
        return false;
      }
    }
    review(stop);
    return true;
  }

  private boolean isPaced() {
    return pacer == null || (pacer.lowSpeed >= pace && own.high <= pacer.low + pacerOffset);
  }

  private boolean keeps(Proof proof, Motion motion, double stop, double step) {
    boolean free = proof.isFreeUpTo(stop);
    boolean mayFollow =
        own.highSpeed == topSpeed && proof.seen < stop + FOLLOWING_STEPS * topSpeed * step;
    if (free && !mayFollow) {
      return true;
    }
    Motion leader = proof.priority.leader().hardestStop();
    double limit = proof.priority.frontier().at(leader.stopPoint());
    return stop - Tolerances.TIE <= limit
        && ((mayFollow && provesTopSpeed(proof, leader, limit, step))
            || free
            || staysBehind(motion, proof, leader, step));
  }

  /**
   * Tests the robot at top speed, as far ahead as it could be. If that passes, it does in every
   * state behind that one and at every later step, which spares a follower most of its tests.
   */
  private boolean provesTopSpeed(Proof proof, Motion leader, double limit, double step) {
    double farthest = Math.min(limit - cruisingStop(step), proof.seen - topSpeed * step);
    boolean passes =
        farthest >= own.high
            && staysBehind(driver.limits().cruising(farthest, step), proof, leader, step);
    if (passes) {
      proof.proven(farthest, leader);
    }
    return passes;
  }

  private boolean staysBehind(Motion motion, Proof proof, Motion leader, double step) {
    return new Manoeuvre(motion, step, driver.deceleration())
        .staysBehindOnTheWay(proof.priority.frontier(), leader);
  }

  /** Drops the priorities that are spent, and sums up what is known of the others. */
  private void review(double stop) {
    double position = own.high;
    pacer = null;
    freeUpTo = Double.POSITIVE_INFINITY;
    safeUntil = Double.POSITIVE_INFINITY;
    for (int i = proofs.size() - 1; i >= 0; i--) {
      Proof each = proofs.get(i);
      if (each.isSpent()) {
        proofs.remove(i);
        driver.yields().remove(i);
      } else if (pacer == null && each.pacedUntil > each.safeUntil && each.isPaced(position)) {
        pacer = each.leader;
        pace = each.pace;
        pacerOffset = each.offset;
        safeUntil = Math.min(safeUntil, each.pacedUntil);
      } else if (position <= each.safeUntil) {
        safeUntil = Math.min(safeUntil, each.safeUntil);
      } else {
        each.isFreeUpTo(stop);
        freeUpTo = Math.min(freeUpTo, each.seen);
      }
    }
  }

  /**
   * For a robot that the law has just let go on: if it is at top speed, or at the limit with no
   * noise, finds how far it can with no look at its limits or priorities, and still stop before a
   * line.
   */
  void planCruise(double line, double step) {
    SpeedLimits limits = driver.limits();
    double speed = own.highSpeed;
    double until;
    if (speed == topSpeed) {
      until = Math.min(Math.min(freeUpTo, line), limits.firstConcern(own.low)) - cruisingStop(step);
    } else if (own.exact && speed == limits.between(own.high, own.high)) {
      double stopping = Manoeuvre.stopPoint(Motion.steady(0, speed), step, driver.deceleration());
      until =
          Math.min(
              Math.min(freeUpTo, line) - stopping,
              limits.unchangedUntil(own.high, own.high, speed, step));
    } else {
      return;
    }
    double stride = (topSpeed + driver.noise().speed()) * step;
    double lastWholeStep = driver.robot().track().length() - stride - Tolerances.TOUCH;
    cruiseSpeed = speed;
    cruisesUntil = Math.min(until - Tolerances.TOUCH, Math.min(safeUntil, lastWholeStep));
  }

  /** Whether the planned cruise covers the step that begins. Once it does not, it has ended. */
  boolean cruises() {
    if (own.high < cruisesUntil && own.highSpeed == cruiseSpeed && isPaced()) {
      return true;
    }
    cruisesUntil = Double.NEGATIVE_INFINITY;
    return false;
  }

  /** The distance of one more step at top speed, and then full braking. */
  private double cruisingStop(double step) {
    return Manoeuvre.stopPoint(driver.limits().cruising(0, step), step, driver.deceleration());
  }
}
