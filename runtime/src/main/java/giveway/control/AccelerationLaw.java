package giveway.control;

import giveway.Internal;
import giveway.geometry.Tolerances;
import giveway.priority.Edge;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * The control law of Gregoire's thesis, chapter 5. A robot accelerates if one step of throttle and
 * then full braking would keep it behind every frontier while the others brake from now; otherwise
 * it brakes. From a brake-safe state this, and any harder braking, keeps every priority. Under
 * noise (chapter 6) the test is between its own upper end and the lower ends of the others.
 *
 * @param smooth whether to take the largest acceleration that passes the same test, not the brakes
 * @param shortcuts whether to use what earlier steps have proven, which changes only the speed
 */
@Internal
public record AccelerationLaw(double step, boolean smooth, boolean shortcuts) implements Law {
  /** The share of the highest speed that a robot may have, below which it is falling behind. */
  private static final double KEEPING_UP = 0.75;

  /** A speed of entry is found to this share. Any other would give other runs for the same seed. */
  private static final double ENTRY_PRECISION = 1e-9;

  public AccelerationLaw(double step, boolean smooth) {
    this(step, smooth, true);
  }

  @Override
  public List<Motion> commands(List<Driver> drivers, Predicate<Driver> braking) {
    List<Motion> motions = new ArrayList<>(drivers.size());
    for (Driver driver : drivers) {
      motions.add(
          braking.test(driver) ? driver.braking() : behindFrontiers(driver, throttle(driver)));
    }
    return motions;
  }

  /** The most that the robot's own limits allow in this step. */
  public Motion throttle(Driver driver) {
    if (driver.isThrough()) {
      return driver.braking();
    }
    if (driver.hasReachedAHalt()) {
      return driver.atItsHalt(step);
    }
    Motion most =
        driver.limits().fastest(driver.lowPosition(), driver.position(), driver.speed(), step);
    if (driver.isExact() || driver.limits().isFullThrottle(most) || keepsUp(driver, most)) {
      return most;
    }
    return driver.destination().isNear(step) && !driver.halts().remain()
        ? driver.braking()
        : driver.limits().asSetSpeed(driver.position(), most, step);
  }

  /** Whether the lower end of the interval moves under a command nearly as the upper end does. */
  private boolean keepsUp(Driver driver, Motion command) {
    return driver.lowest(command).speedAt(step) >= KEEPING_UP * command.speedAt(step)
        && !isIdle(driver, command);
  }

  /** The throttle if it keeps every priority, and else what does. */
  public Motion behindFrontiers(Driver driver, Motion throttle) {
    return keepsPriorities(driver, throttle)
        ? throttle
        : lower(driver, throttle, motion -> keepsPriorities(driver, motion));
  }

  /** The throttle if the robot can still stop at the line after it, and else what lets it. */
  public Motion behindLine(Driver driver, Motion throttle, double line) {
    return stopPoint(driver, throttle) <= line
        ? throttle
        : lower(driver, throttle, motion -> stopPoint(driver, motion) <= line);
  }

  /**
   * For a throttle that is not safe: the brakes, or under {@code smooth} and in a turn the most
   * that is.
   */
  Motion lower(Driver driver, Motion throttle, Predicate<Motion> safe) {
    if (!smooth && !driver.isTurning()) {
      return driver.braking();
    }
    DoubleFunction<Motion> with =
        acceleration -> driver.command(acceleration, throttle.finalSpeed(), step);
    Motion most =
        with.apply(
            Bisection.largest(
                driver.braking().acceleration(),
                throttle.acceleration(),
                driver.limits().resolution(step),
                trial -> safe.test(with.apply(trial))));
    return isIdle(driver, most) ? driver.braking() : most;
  }

  /**
   * Whether a throttle is not sure to move the robot. With it, the robot would creep toward a
   * frontier for ever, or under noise never learn that it stands and may start afresh.
   */
  private boolean isIdle(Driver driver, Motion motion) {
    return driver.lowSpeed() * step < Tolerances.TOUCH
        && stopPoint(driver, driver.lowest(motion)) < driver.lowPosition() + Tolerances.TOUCH;
  }

  /** Where the robot comes to rest after one step of the motion, and then full braking. */
  public double stopPoint(Driver driver, Motion motion) {
    return Manoeuvre.stopPoint(motion, step, driver.deceleration());
  }

  private Manoeuvre manoeuvre(Driver driver, Motion motion) {
    return new Manoeuvre(motion, step, driver.deceleration());
  }

  @Override
  public Optional<Robot> waitsFor(Driver driver) {
    return blocker(manoeuvre(driver, throttle(driver)), driver.yields());
  }

  private boolean keepsPriorities(Driver driver, Motion motion) {
    // The proofs are for robots that drive: a turn may make quicker progress than the top speed.
    return (shortcuts && !driver.isTurning())
        ? driver.shortcuts().keepsPriorities(motion, step)
        : blocker(manoeuvre(driver, motion), driver.yields()).isEmpty();
  }

  /** The first robot whose frontier the manoeuvre would cross, if that robot braked from now. */
  private static Optional<Robot> blocker(Manoeuvre manoeuvre, List<Yield> yields) {
    for (Yield each : yields) {
      if (!each.isSpent() && !manoeuvre.staysBehind(each.frontier(), each.leader().hardestStop())) {
        return Optional.of(each.leader().robot());
      }
    }
    return Optional.empty();
  }

  /**
   * Tells the shortcuts that a robot has just been let go on at full throttle, and that nothing but
   * this law bears on it while it can stop before a line.
   */
  public void mayCruise(Driver driver, double line) {
    if (shortcuts) {
      driver.shortcuts().planCruise(line, step);
    }
  }

  /** Whether such a robot is known to hold its speed in this step. Most do, most of the time. */
  public boolean cruises(Driver driver) {
    return driver.shortcuts().cruises();
  }

  /** The highest speed up to {@code most} that is brake-safe at position zero, if rest is. */
  public static double safeStartSpeed(
      Model model, Noise noise, double most, double line, List<Yield> yields) {
    double braking = model.braking() - noise.acceleration();
    DoublePredicate safe =
        speed -> {
          double upper = Math.min(model.speed(), speed + noise.speedError());
          Motion stop = Motion.braking(noise.positionError(), upper, braking);
          return stop.stopPoint() <= line
              && blocker(new Manoeuvre(stop, 0, braking), yields).isEmpty();
        };
    return safe.test(most) ? most : Bisection.largest(0, most, most * ENTRY_PRECISION, safe);
  }

  /** The shortest move, and the width of the position interval. */
  @Override
  public double marginNeeded(Model model, Noise noise) {
    return Destination.parkingDoubt(model, noise, step);
  }

  /** The longest that one step of throttle from rest, and then braking, can be. */
  static double shortestMove(Model model, Noise noise, double step) {
    Motion throttle = Motion.of(0, 0, model.acceleration() + noise.acceleration(), model.speed());
    return Manoeuvre.stopPoint(throttle, step, model.braking() - noise.acceleration())
        + noise.speed() * throttle.timeAt(model.speed(), step);
  }

  /** Whether the priority is kept if both robots brake fully from their start, under any noise. */
  public static boolean startsBrakeSafe(Edge edge) {
    return startsBrakeSafe(edge, Model::mostNoise);
  }

  /** The same under these bounds. */
  public static boolean startsBrakeSafe(Edge edge, Function<Model, Noise> noise) {
    Driver leader = new Driver(edge.leader(), noise.apply(edge.leader().model()));
    Driver follower = new Driver(edge.follower(), noise.apply(edge.follower().model()));
    return isBrakeSafe(follower, new Yield(leader, edge.progressFrontier()));
  }

  /** Whether the priority is kept if both robots brake fully from now, give or take rounding. */
  public static boolean isBrakeSafe(Driver follower, Yield priority) {
    Motion leader = priority.leader().hardestStop();
    Motion own = follower.braking();
    double slack = Tolerances.ROUNDING;
    double braking = -own.acceleration();
    return new Manoeuvre(Motion.braking(own.position() - slack, own.speed(), braking), 0, braking)
        .staysBehind(
            priority.frontier(),
            Motion.braking(leader.position() + slack, leader.speed(), -leader.acceleration()));
  }
}
