package giveway.control;

import giveway.Internal;
import giveway.geometry.Path.SpeedLimit;
import giveway.geometry.Tolerances;
import giveway.scenario.Halt;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * What a robot's top speed, its speed limits, its next halt and its parking place allow. Under
 * noise the motions are those of the upper end of its interval.
 */
@Internal
public final class SpeedLimits {
  private static final SpeedLimit[] NONE = {};

  private final Robot robot;
  private final double topSpeed;
  private final double acceleration;
  private final double braking;
  private final Noise noise;
  private final SpeedLimit[] limits;

  /** Twice the distance to stop in. A limit that is further ahead has no bearing yet. */
  private final double sight;

  /** Where the robot must have stopped: at its next halt, or the end of its path if it parks. */
  private final double end;

  private final boolean unlimited;

  /** Where the next search among the limits starts. Any value gives the same answer. */
  private int lastFound;

  public SpeedLimits(Robot robot, Noise noise) {
    this.robot = robot;
    this.noise = noise;
    topSpeed = robot.model().speed();
    acceleration = robot.model().acceleration() + noise.acceleration();
    braking = robot.model().braking() - noise.acceleration();
    List<SpeedLimit> all = robot.profile().limits();
    limits =
        all.isEmpty()
            ? NONE
            : all.stream().filter(limit -> limit.speed() < topSpeed).toArray(SpeedLimit[]::new);
    sight = topSpeed * topSpeed / braking;
    end = parkingPlace(robot);

    unlimited = limits.length == 0 && !robot.parks();
  }

  private SpeedLimits(SpeedLimits other, double end) {
    robot = other.robot;
    noise = other.noise;
    topSpeed = other.topSpeed;
    acceleration = other.acceleration;
    braking = other.braking;
    limits = other.limits;
    sight = other.sight;
    lastFound = other.lastFound;
    this.end = end;
    unlimited = limits.length == 0 && Double.isInfinite(end);
  }

  private static double parkingPlace(Robot robot) {
    return robot.parks() ? robot.track().length() : Double.POSITIVE_INFINITY;
  }

  /** The same for a robot whose next halt is here. */
  SpeedLimits haltingAt(double halt) {
    double stop = Math.min(halt, parkingPlace(robot));
    return stop == end ? this : new SpeedLimits(this, stop);
  }

  /** Drift at top speed is added at once, which errs forward within the step and not at its end. */
  Motion motion(double position, double speed, double rate, double cap, double step) {
    Motion motion = Motion.of(position, speed, rate, cap);
    double drift = noise.speed() == 0 ? 0 : noise.speed() * motion.timeAt(topSpeed, step);
    return drift == 0 ? motion : Motion.of(position + drift, speed, rate, cap);
  }

  /** A step at top speed. */
  Motion cruising(double position, double step) {
    return motion(position, topSpeed, 0, topSpeed, step);
  }

  /** A step at the highest speed that can be held for all of it. */
  Motion steady(double low, double position, double step) {
    // Under noise, the upper end of the interval may start beyond the parking place.
    double speed = Math.min(between(low, position), Math.max(0, end - position) / step);
    double room = end - position;
    for (SpeedLimit limit : limits) {
      if (limit.from() > position) {
        speed = Math.min(speed, Math.max(limit.speed(), (limit.from() - position) / step));
        room = Math.min(room, limit.from() - position);
      }
    }
    boolean mayDriftTooFar = noise.speed() > 0 && (topSpeed + noise.speed()) * step > room;
    speed = mayDriftTooFar ? Math.min(speed, Math.nextDown(topSpeed)) : speed;
    return motion(position, speed, 0, speed, step);
  }

  /** The highest speed allowed everywhere between two positions. */
  double between(double low, double high) {
    double speed = topSpeed;
    for (int i = firstEndingAfter(low); i < limits.length && limits[i].from() <= high; i++) {
      speed = limits[i].speed() < speed ? limits[i].speed() : speed;
    }
    return speed;
  }

  private int firstEndingAfter(double position) {
    int first = lastFound;
    while (first > 0 && limits[first - 1].to() > position) {
      first--;
    }
    while (first < limits.length && limits[first].to() <= position) {
      first++;
    }
    lastFound = first;
    return first;
  }

  /** The most throttle for one step after which the robot can still slow for every limit. */
  Motion fastest(double low, double position, double speed, double step) {
    if (unlimited) {
      return motion(position, speed, acceleration, topSpeed, step);
    }
    double cap = between(low, position);
    Motion full = motion(position, speed, acceleration, cap, step);
    if (respects(position, full, step)) {
      return full;
    }
    double most =
        Bisection.largestNear(
            likelyMost(position, speed, step),
            -braking,
            acceleration,
            resolution(step),
            trial -> respects(position, motion(position, speed, trial, cap, step), step));
    return motion(position, speed, most, cap, step);
  }

  /** The change of one step's acceleration that moves a stop point by a tie at most. */
  double resolution(double step) {
    return Tolerances.TIE / (step * (step + topSpeed / braking));
  }

  /**
   * In place of a gentle command, one that sets the speed. The drive keeps to a set speed as it
   * does to a limit, so a disturbance cannot leave the robot standing while its upper end moves.
   */
  Motion asSetSpeed(double position, Motion gentle, double step) {
    double speed = gentle.speed();
    double after = gentle.speedAt(step);
    if (gentle.acceleration() < 0) {
      // Full braking must stay what it is: other bounds ask for it, and count on a robot at rest to
      // stay so.
      boolean full = gentle.acceleration() < resolution(step) - braking;
      return full ? gentle : new Motion(position, speed, gentle.acceleration(), after);
    }
    DoubleFunction<Motion> upTo = cap -> motion(position, speed, acceleration, cap, step);
    return upTo.apply(
        Bisection.largest(
            speed,
            after,
            resolution(step) * step,
            cap -> respects(position, upTo.apply(cap), step)));
  }

  /** The answer in closed form, which is right unless the speed saturates within the step. */
  private double likelyMost(double position, double speed, double step) {
    double most = Double.isFinite(end) ? towards(0, end - position, speed, step) : acceleration;
    for (SpeedLimit limit : limits) {
      if (limit.from() > position) {
        most = Math.min(most, towards(limit.speed(), limit.from() - position, speed, step));
      }
    }
    return most;
  }

  /**
   * The most acceleration for one step that lets the robot be down to a speed within a distance.
   */
  private double towards(double target, double distance, double speed, double step) {
    if ((speed + target) / 2 * step > distance) {
      return Math.min((target - speed) / step, (target * target - speed * speed) / (2 * distance));
    }
    double half = braking * step / 2;
    double after =
        Math.sqrt(half * half + target * target + 2 * braking * distance - 2 * half * speed) - half;
    return (after - speed) / step;
  }

  /** Up to which position full throttle toward this speed stays the most that is allowed. */
  double unchangedUntil(double low, double high, double cap, double step) {
    double stopping = Manoeuvre.stopPoint(motion(0, cap, 0, cap, step), step, braking);
    double until = end - stopping;
    for (SpeedLimit limit : limits) {
      if (limit.from() > high && limit.speed() < cap) {
        until =
            Math.min(
                until, limit.from() - stopping + limit.speed() * limit.speed() / (2 * braking));
      } else if (low < limit.to()) {
        until = Math.min(until, limit.to() + high - low);
      }
    }
    return until;
  }

  boolean isFullThrottle(Motion motion) {
    return motion.acceleration() == acceleration;
  }

  private boolean respects(double from, Motion motion, double step) {
    if (Double.isFinite(end) && Manoeuvre.stopPoint(motion, step, braking) > end) {
      return false;
    }
    double position = motion.positionAt(step);
    for (int i = firstEndingAfter(from);
        i < limits.length && limits[i].from() < position + sight;
        i++) {
      SpeedLimit limit = limits[i];
      if (limit.from() > from) {
        boolean tooFast =
            motion.speedAt(step) > fastestBefore(limit, position)
                || (position > limit.from()
                    && motion.speedAt(motion.timeTo(limit.from())) > limit.speed());
        if (tooFast) {
          return false;
        }
      }
    }
    return true;
  }

  /** Where the next limit begins, or the one that holds here did; or where the robot must stop. */
  double firstConcern(double position) {
    int next = firstEndingAfter(position);
    return next < limits.length ? Math.min(limits[next].from(), end) : end;
  }

  /**
   * The highest speed from which a robot that starts here is sure to keep to every limit and halt.
   */
  public double highestAt(double position) {
    List<Halt> halts = robot.profile().haltsFrom(position);
    double room =
        halts.isEmpty()
            ? Double.POSITIVE_INFINITY
            : halts.get(0).from() - position - noise.positionError();
    double speed = Math.min(topSpeed, Math.sqrt(2 * braking * Math.max(0, room)));
    for (SpeedLimit limit : limits) {
      speed = Math.min(speed, fastestFor(limit, position));
    }
    return speed;
  }

  /** The first limit that a robot which starts in this state may break, however hard it brakes. */
  public Optional<SpeedLimit> firstBroken(double position, double speed) {
    return Arrays.stream(limits)
        .filter(limit -> speed > fastestFor(limit, position) * (1 + 1e-12))
        .findFirst();
  }

  private double fastestFor(SpeedLimit limit, double start) {
    return start - noise.positionError() < limit.to()
        ? fastestBefore(limit, start + noise.positionError())
        : Double.POSITIVE_INFINITY;
  }

  private double fastestBefore(SpeedLimit limit, double position) {
    double distance = Math.max(0, limit.from() - position);
    return Math.sqrt(limit.speed() * limit.speed() + 2 * braking * distance);
  }
}
