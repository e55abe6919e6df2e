package giveway.control;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.priority.Edge;
import giveway.region.Frontier;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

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
  private final SpeedLimits limits;
  private final Estimate known;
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
    this(robot, limits, new Estimate(robot, noise, limits.highestAt(robot.start())));
  }

  private Driver(Robot robot, SpeedLimits limits, Estimate known) {
    this.robot = robot;
    this.limits = limits;
    this.known = known;
    destination = new Destination(robot, known);
    shortcuts = new Shortcuts(this, known, robot.model().speed());
    leavesAt = robot.parks() ? Double.POSITIVE_INFINITY : robot.path().length();
    deceleration = robot.model().braking() - known.noise.acceleration();
  }

  /** A copy in the same state that gives way to nobody. */
  Driver ghost() {
    return new Driver(robot, limits, new Estimate(known));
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
      requireNonNull(drivers.get(edge.follower())).giveWay(new Yield(leader, edge.frontier()));
    }
    return drivers;
  }

  public Robot robot() {
    return robot;
  }

  public Noise noise() {
    return known.noise;
  }

  /** Whether it has no noise, so that its interval is its true state. */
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

  /** Up to which position its own limits give this command again. */
  double keepsThrottleUntil(Motion throttle, double step) {
    return limits.isFullThrottle(throttle)
        ? limits.unchangedUntil(known.low, known.high, throttle.finalSpeed(), step)
        : known.high;
  }

  /** The command to take this acceleration of the upper end for one step, up to a speed. */
  public Motion command(double acceleration, double cap, double step) {
    return limits.motion(known.high, known.highSpeed, acceleration, cap, step);
  }

  /** The least progress that it makes under a command. */
  Motion lowest(Motion command) {
    return known.lowest(command);
  }

  /** A command as a robot in this state carries it out, under this disturbance of acceleration. */
  public Motion outcome(Motion command, double position, double speed, double disturbance) {
    return known.follow(command, position, speed, known.noise.acceleration() - disturbance);
  }

  /** The braking that it can be sure of. */
  double deceleration() {
    return deceleration;
  }

  /** Where it leaves the scene; infinite if it parks. */
  public double leavesAt() {
    return leavesAt;
  }

  /** The command to go on at top speed. */
  public Motion cruising(double step) {
    return command(
        robot.model().acceleration() + known.noise.acceleration(), known.highSpeed, step);
  }

  /** With no noise: has gone on at its speed, to a position before the end of its path. */
  public void cruiseTo(double position) {
    known.low = known.high = position;
  }

  /** Carries out one step of a command. */
  public void move(Motion command, double step) {
    known.widen(command, step);
    destination.moved(command);
  }

  /** For a ghost: moves as it is expected to, with an interval that keeps its width. */
  void expect(Motion high, Motion low, double time) {
    known.low += high.positionAt(time) - known.high;
    known.high = high.positionAt(time);
    known.low = known.exact ? known.high : known.low;
    known.highSpeed = high.speedAt(time);
    known.lowSpeed = low.speedAt(time);
  }

  /**
   * Takes a reading of its sensors after a step, and hears whether its body is at the path's end.
   */
  public void observe(Interval reading, boolean bodyAtTheEnd, double step) {
    known.cut(reading);
    destination.sensed(bodyAtTheEnd, step);
  }

  Destination destination() {
    return destination;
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
  List<Yield> yields() {
    return yields;
  }
}
