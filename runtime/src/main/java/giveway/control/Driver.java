package giveway.control;

import giveway.Internal;
import giveway.priority.Edge;
import giveway.region.Frontier;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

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
    limits = new SpeedLimits(robot.model(), robot.path());
    braking = Motion.braking(robot.start(), robot.startSpeed(), robot.model().braking());
  }

  /** A driver for each robot of the scenario, in order, bound by the edges. */
  public static List<Driver> all(Scenario scenario, List<Edge> edges) {
    List<Driver> drivers = scenario.robots().stream().map(Driver::new).toList();
    for (Edge edge : edges) {
      Driver leader = drivers.get(scenario.indexOf(edge.leader()));
      drivers.get(scenario.indexOf(edge.follower())).yields.add(new Yield(leader, edge.frontier()));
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

  /** Whether it has reached the end of its path, and so has left the scene. */
  public boolean isThrough() {
    return position() >= robot.path().length();
  }

  /** What it does if it brakes fully from now. */
  public Motion braking() {
    return braking;
  }

  /** Carries out one step of a motion. */
  public void move(Motion motion, double step) {
    braking =
        Motion.braking(motion.positionAt(step), motion.speedAt(step), robot.model().braking());
  }

  SpeedLimits limits() {
    return limits;
  }

  /** The priorities that still bind it: those whose leader has not yet left the zone behind. */
  List<Yield> yields() {
    yields.removeIf(
        each -> each.leader.isThrough() || each.frontier.isLeftBy(each.leader.position()));
    return yields;
  }
}
