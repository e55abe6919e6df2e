package giveway.control;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.priority.Edge;
import giveway.region.Frontier;
import giveway.region.Tolerances;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A robot under way: where it is, how fast it goes, and whom it gives way to. Mutable. */
@Internal
public final class Driver {
  /** A robot to give way to, in one zone. */
  record Yield(Driver leader, Frontier frontier) {}

  private final Robot robot;
  private final SpeedLimits limits;
  private final List<Yield> yields = new ArrayList<>();
  private Motion braking;

  /** The robot at its start, giving way to nobody. */
  public Driver(Robot robot) {
    this.robot = robot;
    limits = new SpeedLimits(robot);
    braking = Motion.braking(robot.start(), robot.startSpeed(), robot.model().braking());
  }

  /** A driver for each robot, in order, bound by the edges. */
  public static Map<Robot, Driver> all(List<Robot> robots, List<Edge> edges) {
    Map<Robot, Driver> drivers = new LinkedHashMap<>();
    robots.forEach(robot -> drivers.put(robot, new Driver(robot)));
    for (Edge edge : edges) {
      Driver leader = requireNonNull(drivers.get(edge.leader()));
      requireNonNull(drivers.get(edge.follower())).yields.add(new Yield(leader, edge.frontier()));
    }
    return drivers;
  }

  public Robot robot() {
    return robot;
  }

  public double position() {
    return braking.position();
  }

  public double speed() {
    return braking.speed();
  }

  /** Whether it has reached the end of its path. */
  public boolean isThrough() {
    return position() >= robot.path().length();
  }

  /** Whether it is off the scene. */
  public boolean hasLeft() {
    return isThrough() && !robot.parks();
  }

  /** Whether, as the leader, it no longer holds anybody at this frontier. */
  public boolean isClearOf(Frontier frontier) {
    return hasLeft() || frontier.isLeftBy(position() + (isThrough() ? Tolerances.ROUNDING : 0));
  }

  /** What it does if it brakes fully from now. */
  public Motion braking() {
    return braking;
  }

  /** Carries out one step of a motion. */
  public void move(Motion motion, double step) {
    double position = motion.positionAt(step);
    double speed = motion.speedAt(step);
    double end = robot.path().length();
    // A stop at the parking place is exact only to rounding, and so is a step that ends at the end.
    boolean arrives = Math.abs(position - end) <= Tolerances.ROUNDING / 2;
    braking =
        Motion.braking(arrives ? end : position, arrives ? 0 : speed, robot.model().braking());
  }

  SpeedLimits limits() {
    return limits;
  }

  /** The priorities that still bind it: those whose leader has not yet left the zone behind. */
  List<Yield> yields() {
    yields.removeIf(each -> each.leader.isClearOf(each.frontier));
    return yields;
  }
}
