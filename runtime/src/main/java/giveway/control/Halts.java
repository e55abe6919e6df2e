package giveway.control;

import giveway.Internal;
import giveway.geometry.Tolerances;
import giveway.scenario.Halt;
import giveway.scenario.Robot;
import java.util.List;

/**
 * Takes one robot through its halts: it comes to rest at each, stands for its time, and turns.
 *
 * <p>A robot cannot turn in a place that it only roughly knows. So under noise it <em>docks</em>:
 * once it may be at the halt it sees the halt's mark, and its state is exact until it leaves.
 */
@Internal
public final class Halts {
  /** A wait is over with this share of a step left, which is rounding. */
  private static final double OVER = 1e-6;

  /**
   * A robot at its halt is at rest below this speed, which is what the rounding of its stop leaves.
   */
  private static final double AT_REST = 1e-6;

  private enum Phase {
    DRIVING,
    STANDING,
    TURNING
  }

  private final List<Halt> all;
  private final Estimate known;
  private final double end;
  private int next;

  /** Where the next halt begins, at hand since every step asks. */
  private double nextAt;

  private Phase phase = Phase.DRIVING;

  /** The seconds that it has stood at the halt that it is at, or was at last. */
  private double stood;

  Halts(Robot robot, Estimate known, double deceleration) {
    this.known = known;
    double start = robot.startProgress();
    all = robot.startsParked() ? List.of() : robot.profile().haltsFrom(start);
    end = robot.track().length();
    turnTo(0);
    for (Halt passed : robot.profile().halts()) {
      known.low = passed.to() <= start ? Math.max(known.low, passed.to()) : known.low;
    }
    if (remain()
        && Motion.braking(known.high, known.highSpeed, deceleration).stopPoint()
            >= nextAt - Tolerances.ROUNDING) {
      known.dock(start, robot.startSpeed());
      endSetSpeed();
      moved(0, 1);
    }
  }

  /** A copy for another estimate of the same robot. */
  Halts(Halts other, Estimate known) {
    this.known = known;
    all = other.all;
    end = other.end;
    turnTo(other.next);
    phase = other.phase;
    stood = other.stood;
  }

  /**
   * The same state for a robot that goes on along another track, on which progress is so much more.
   */
  Halts(Halts other, Estimate known, Robot robot, double shift) {
    this.known = known;
    // It may be in the middle of a halt at the very start.
    all =
        robot.profile().halts().stream()
            .filter(halt -> halt.to() >= robot.startProgress() - Tolerances.ROUNDING)
            .toList();
    end = robot.track().length();
    double passed =
        other.next == 0 ? Double.NEGATIVE_INFINITY : other.all.get(other.next - 1).from() + shift;
    turnTo((int) all.stream().filter(halt -> halt.from() <= passed + Tolerances.ROUNDING).count());
    phase = other.phase;
    stood = other.stood;
  }

  private void turnTo(int halt) {
    next = halt;
    nextAt = halt < all.size() ? all.get(halt).from() : Double.POSITIVE_INFINITY;
  }

  /** Whether the robot is at a halt, or has one ahead. */
  boolean remain() {
    return nextAt < Double.POSITIVE_INFINITY;
  }

  /** Where it must be at rest next; infinite if nowhere. */
  double nextAt() {
    return nextAt;
  }

  /** Whether the robot is at its next halt but for rounding, even if it is not quite at rest. */
  boolean isReached() {
    return known.exact && known.high >= nextAt - Tolerances.ROUNDING;
  }

  /** A speed that was set for a step, without inertia, ends at the halt that it led to. */
  void endSetSpeed() {
    if (isReached()) {
      known.lowSpeed = known.highSpeed = 0;
    }
  }

  /** Whether the robot stands or turns at a halt. */
  public boolean isAtOne() {
    return !isDriving();
  }

  private boolean isDriving() {
    return phase == Phase.DRIVING;
  }

  /** Whether it stands at a halt for a time, after which it goes on. */
  public boolean isStanding() {
    return phase == Phase.STANDING;
  }

  boolean isTurning() {
    return phase == Phase.TURNING;
  }

  /** Whether it stands for a wait of its path, and not for the turn of a disc. */
  public boolean isWaiting() {
    return isStanding() && stood < all.get(next).waiting() * (1 - 1e-9);
  }

  /** The seconds for which it has yet to stand where it is. */
  double standsFor() {
    return isStanding() ? all.get(next).standing() - stood : 0;
  }

  /** The seconds that it has stood at a halt with this progress, if it has got no further. */
  public double stoodAt(double progress) {
    int last = isDriving() ? next - 1 : next;
    return last >= 0 && progress <= all.get(last).from() + Tolerances.ROUNDING ? stood : 0;
  }

  /** The angle that a disc has yet to turn through, which its progress does not tell. */
  public double turnToCome(double progress) {
    if (!remain() || progress < nextAt - Tolerances.ROUNDING) {
      return 0;
    }
    Halt halt = all.get(next);
    if (halt.to() > halt.from() || halt.turning() == 0) {
      return 0;
    }
    return halt.turn() * (isStanding() ? Math.min(1, standsFor() / halt.turning()) : 1);
  }

  /** Where its next wait is, but for one under way that ends within so many seconds. */
  public double nextWait(double seconds) {
    for (int i = next; i < all.size(); i++) {
      boolean here = i == next && !isDriving();
      if (here ? all.get(i).waiting() - stood > seconds : all.get(i).waiting() > 0) {
        return all.get(i).from();
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Whether it has more than so many seconds of a wait to come, up to an entry line. */
  public boolean waitsBefore(double line, double seconds) {
    return remain() && Double.isFinite(line) && nextWait(seconds) <= line;
  }

  /** The speed of its progress in a step at a halt, which does not take it past the turn. */
  double speed(double step) {
    Halt halt = all.get(next);
    return isTurning() ? Math.min(halt.turnSpeed(), (halt.to() - known.high) / step) : 0;
  }

  /** For how many steps that speed stays the same. */
  double stepsAlike(double step) {
    return isTurning()
        ? (all.get(next).to() - known.high) / (speed(step) * step)
        : standsFor() / step;
  }

  /** After the robot has moved, or stood, for a time. Returns whether it has left a halt. */
  boolean moved(double time, double step) {
    if (isDriving() && (!isReached() || known.highSpeed > AT_REST)) {
      return false;
    }
    Halt halt = all.get(next);
    if (isDriving()) {
      known.dock(Math.max(known.high, halt.from()), 0);
      stood = 0;
    } else if (isStanding()) {
      stood += time;
    }
    known.lowSpeed = known.highSpeed = 0;
    if (halt.standing() - stood > (stood == 0 ? 0 : OVER * step)) {
      phase = Phase.STANDING;
    } else if (known.high < halt.to() - Tolerances.ROUNDING) {
      phase = Phase.TURNING;
    } else {
      known.dock(Math.max(known.high, halt.to()), 0);
      known.exact = known.noise.isNone() || halt.to() >= end;
      phase = Phase.DRIVING;
      turnTo(next + 1);
    }
    return isDriving();
  }
}
