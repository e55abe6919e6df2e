package giveway.control;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.geometry.Tolerances;
import giveway.priority.Edge;
import giveway.region.Frontier;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A robot under way as control sees it: what is known of its state, and whom it gives way to. As
 * the one that gives way it counts from the upper end of its interval, and as a leader from the
 * lower. Mutable.
 */
@Internal
public final class Driver {
  private final Robot robot;
  private final double leavesAt;
  private final double deceleration;

  /** Those of the way to its next halt. */
  private SpeedLimits limits;

  private final Halts halts;

  /** Most robots have no halts, and their steps need not look at any. */
  private final boolean hasHalts;

  private final Estimate known;

  /** Null for a robot that is held by priorities alone. */
  private @Nullable Authority authority;

  private final List<Yield> yields = new ArrayList<>();

  private final Destination destination;

  private final Shortcuts shortcuts;

  /** The robot at its start, with no noise, giving way to nobody. */
  public Driver(Robot robot) {
    this(robot, Noise.NONE);
  }

  /** The same with these bounds on its noise. */
  public Driver(Robot robot, Noise noise) {
    this(robot, noise, new SpeedLimits(robot, noise));
  }

  private Driver(Robot robot, Noise noise, SpeedLimits limits) {
    this(
        robot,
        limits,
        new Estimate(robot, noise, limits.highestAt(robot.startProgress())),
        Halts::new);
  }

  /** Makes a driver's halts. */
  private interface HaltsMaker {
    Halts make(Robot robot, Estimate known, double deceleration);
  }

  private Driver(Robot robot, SpeedLimits limits, Estimate known, HaltsMaker maker) {
    this.robot = robot;
    this.known = known;
    deceleration = robot.model().braking() - known.noise.acceleration();
    halts = maker.make(robot, known, deceleration);
    hasHalts = halts.remain();
    this.limits = limits.haltingAt(halts.nextAt());
    destination = new Destination(robot, known);
    shortcuts = new Shortcuts(this, known, robot.model().speed());
    leavesAt = robot.parks() ? Double.POSITIVE_INFINITY : whereItLeaves(robot);
  }

  /** A robot that waits at the end of its path is on the scene there. */
  private static double whereItLeaves(Robot robot) {
    return robot.track().length() + (robot.path().endsWithAWait() ? Tolerances.TOUCH : 0);
  }

  /** A copy in the same state that gives way to nobody. */
  Driver ghost() {
    return new Driver(
        robot, limits, new Estimate(known), (same, copy, braking) -> new Halts(halts, copy));
  }

  /**
   * The robot in the same state on another track, on which progress is so much more. The two tracks
   * agree up to its authority.
   */
  public Driver continuedAs(Robot onward, double shift) {
    Estimate moved = new Estimate(known);
    moved.low += shift;
    moved.high += shift;
    Driver next =
        new Driver(
            onward,
            new SpeedLimits(onward, known.noise),
            moved,
            (same, copy, braking) -> new Halts(halts, copy, onward, shift));
    next.authority = requireNonNull(authority).shifted(shift);
    next.aim();
    return next;
  }

  /** Lets it go as far as a new authority, and no further. It must be able to stop there. */
  public void authorize(Authority given, double step) {
    authority = given;
    aim();
    if (known.exact && !known.noise.isNone() && !halts.isAtOne() && !isNearAMark(step)) {
      known.exact = false;
    }
  }

  private void aim() {
    limits = limits.haltingAt(Math.min(halts.nextAt(), line()));
  }

  /** How far its authority lets it go. */
  public double line() {
    return authority == null ? Double.POSITIVE_INFINITY : authority.line();
  }

  public void giveWay(Yield priority) {
    yields.add(priority);
    shortcuts.add(priority);
  }

  /** For a robot that has left, so that it keeps no chain of earlier ones alive. */
  public void forgetPriorities() {
    yields.clear();
    shortcuts.clear();
  }

  /** A driver for each robot, in order, bound by the edges. */
  public static Map<Robot, Driver> all(
      List<Robot> robots, List<Edge> edges, Function<Robot, Noise> noise) {
    Map<Robot, Driver> drivers = new LinkedHashMap<>();
    robots.forEach(robot -> drivers.put(robot, new Driver(robot, noise.apply(robot))));
    for (Edge edge : edges) {
      Driver leader = requireNonNull(drivers.get(edge.leader()));
      requireNonNull(drivers.get(edge.follower()))
          .giveWay(new Yield(leader, edge.progressFrontier()));
    }
    return drivers;
  }

  public Robot robot() {
    return robot;
  }

  public Noise noise() {
    return known.noise;
  }

  /** Whether its interval is its true state: it has no noise, or docks at a halt. */
  public boolean isExact() {
    return known.exact;
  }

  /** The farthest that it can be. */
  public double position() {
    return known.high;
  }

  /** The fastest that it can go. */
  public double speed() {
    return known.highSpeed;
  }

  /** The position that it has surely reached. */
  public double lowPosition() {
    return known.low;
  }

  public double lowSpeed() {
    return known.lowSpeed;
  }

  public Interval interval() {
    return new Interval(known.low, known.high, known.lowSpeed, known.highSpeed);
  }

  /** The same as users see it: by position, and not by progress. */
  public Interval intervalOfPositions() {
    return new Interval(
        robot.track().positionAt(known.low),
        robot.track().positionAt(known.high),
        known.lowSpeed,
        known.highSpeed);
  }

  /** Whether it has reached the end of its path. */
  public boolean isThrough() {
    return known.through;
  }

  /** Whether it is off the scene. */
  public boolean hasLeft() {
    return known.through && destination.hasLeft();
  }

  /** Whether, as the leader, it no longer holds anybody at this frontier. */
  public boolean isClearOf(Frontier frontier) {
    return known.through ? destination.isClearOf(frontier) : frontier.isLeftBy(known.low);
  }

  /** The command to brake fully from now. */
  public Motion braking() {
    return Motion.braking(known.high, known.highSpeed, deceleration);
  }

  /** The least progress that it can make from now, which is what its followers count on. */
  public Motion hardestStop() {
    return hardestStop(known.low, known.lowSpeed);
  }

  /** The same from another lower end. */
  Motion hardestStop(double low, double lowSpeed) {
    return known.hardestStop(low, lowSpeed, robot.model().braking());
  }

  /** For how many steps its own limits and halts give this command again. */
  double stepsOfThrottle(Motion throttle, double step) {
    if (halts.isAtOne()) {
      return halts.stepsAlike(step);
    }
    return limits.isFullThrottle(throttle)
        ? throttle.timeTo(limits.unchangedUntil(known.low, known.high, throttle.finalSpeed(), step))
            / step
        : 0;
  }

  /**
   * The command to take this acceleration of the upper end for one step, up to a speed. A turn has
   * no inertia: it goes at the share of that speed which the acceleration is of full throttle.
   */
  public Motion command(double acceleration, double cap, double step) {
    if (isTurning()) {
      double speed = cap * Math.max(0, Math.min(1, acceleration / fullThrottle()));
      return new Motion(known.high, speed, acceleration, speed);
    }
    return limits.motion(known.high, known.highSpeed, acceleration, cap, step);
  }

  boolean isTurning() {
    return hasHalts && halts.isTurning();
  }

  /** Whether it is at a halt, even if it is not quite at rest yet. */
  boolean hasReachedAHalt() {
    return hasHalts && halts.isReached();
  }

  private double fullThrottle() {
    return robot.model().acceleration() + known.noise.acceleration();
  }

  /** At a halt: the command to stand out its time, or to turn at its full rate. */
  Motion atItsHalt(double step) {
    return isTurning()
        ? command(
            fullThrottle(),
            Math.min(halts.speed(step), Math.max(0, line() - known.high) / step),
            step)
        : braking();
  }

  /** The least progress that it makes under a command. */
  Motion lowest(Motion command) {
    return known.lowest(command);
  }

  /** A command as a robot in this state carries it out, under this disturbance of acceleration. */
  public Motion outcome(Motion command, double position, double speed, double disturbance) {
    return known.exact
        ? command
        : known.follow(command, position, speed, known.noise.acceleration() - disturbance);
  }

  /** The braking that it can be sure of. A turn stops at once. */
  double deceleration() {
    return isTurning() ? Double.POSITIVE_INFINITY : deceleration;
  }

  /** Where it leaves the scene; infinite if it parks. */
  public double leavesAt() {
    return leavesAt;
  }

  /** The command to go on at top speed. */
  public Motion cruising(double step) {
    return command(fullThrottle(), known.highSpeed, step);
  }

  /** With no noise: has gone on at its speed, to a position before the end of its path. */
  public void cruiseTo(double position) {
    known.low = known.high = position;
  }

  /** Carries out one step of a command. */
  public void move(Motion command, double step) {
    known.widen(command, step);
    if (!hasHalts) {
      destination.moved(command);
      return;
    }
    if (command.acceleration() == 0) {
      halts.endSetSpeed();
    }
    passHalts(step, step);
    if (!halts.remain()) {
      destination.moved(command);
    }
  }

  private void passHalts(double time, double step) {
    if (halts.remain() && halts.moved(time, step)) {
      aim();
    }
  }

  /** Under noise: whether the upper end of its interval is within one shortest move of a stop. */
  public boolean seesAMark(double step) {
    return (hasHalts || authority != null) && !known.exact && isNearAMark(step);
  }

  private boolean isNearAMark(double step) {
    boolean mustReachAPlace =
        authority != null && known.low < authority.place() - Tolerances.ROUNDING;
    double stop = mustReachAPlace ? Math.min(halts.nextAt(), line()) : halts.nextAt();
    return known.high >= stop - AccelerationLaw.shortestMove(robot.model(), known.noise, step);
  }

  /** For a robot that no law drives: takes the state that it has reported. */
  public void locate(double position, double speed) {
    known.dock(position, speed);
  }

  /** Takes its true state from the mark that it sees. */
  public void dock(double position, double speed, double step) {
    known.dock(position, speed);
    passHalts(0, step);
  }

  /** For a ghost: moves as it is expected to, with an interval that keeps its width. */
  void expect(Motion high, Motion low, double time, double step) {
    known.low += high.positionAt(time) - known.high;
    known.high = high.positionAt(time);
    known.low = known.exact ? known.high : known.low;
    known.highSpeed = high.speedAt(time);
    known.lowSpeed = low.speedAt(time);
    passHalts(time, step);
    if (seesAMark(step)) {
      dock(known.high, known.highSpeed, step);
    }
  }

  /**
   * Takes a reading of its sensors after a step, and hears whether its body is at the path's end.
   */
  public void observe(Interval reading, boolean bodyAtTheEnd, double step) {
    known.cut(reading);
    if (!hasHalts || !halts.remain()) {
      destination.sensed(bodyAtTheEnd, step);
    }
  }

  Destination destination() {
    return destination;
  }

  public Halts halts() {
    return halts;
  }

  Estimate estimate() {
    return known;
  }

  Shortcuts shortcuts() {
    return shortcuts;
  }

  SpeedLimits limits() {
    return limits;
  }

  /** The priorities that it has been given; some may be spent. */
  public List<Yield> yields() {
    return yields;
  }
}
