package giveway.control;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.geometry.Track;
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
  public static final class Yield {
    private final Driver leader;
    private final Frontier frontier;

    /** The frontier when it was last looked at. It only rises, so this is still safe to stop at. */
    double seen = Double.NEGATIVE_INFINITY;

    /** Up to this position the follower is safe at any speed, whatever the leader does from now. */
    double cruiseUntil = Double.NEGATIVE_INFINITY;

    public Yield(Driver leader, Frontier frontier) {
      this.leader = leader;
      this.frontier = frontier;
    }

    public Driver leader() {
      return leader;
    }

    public Frontier frontier() {
      return frontier;
    }

    /** Whether the frontier, as it stands now, lies at or beyond this position. */
    boolean isFreeUpTo(double position) {
      if (position > seen) {
        seen = leader.isClearOf(frontier) ? Double.POSITIVE_INFINITY : frontier.at(leader.position);
      }
      return position <= seen;
    }
  }

  private final Robot robot;
  private final double end;
  private final double leavesAt;
  private final double deceleration;
  private final SpeedLimits limits;
  private final List<Yield> yields = new ArrayList<>();
  private final Track track;
  private double position;
  private double speed;

  // It needs no look at its priorities while its stop point and its position are within these.
  private double freeUpTo = Double.POSITIVE_INFINITY;
  private double cruiseUntil = Double.POSITIVE_INFINITY;

  /** The robot at its start, giving way to nobody. */
  public Driver(Robot robot) {
    this(robot, new SpeedLimits(robot), robot.start(), robot.startSpeed());
  }

  private Driver(Robot robot, SpeedLimits limits, double position, double speed) {
    this.robot = robot;
    this.limits = limits;
    this.position = position;
    this.speed = speed;
    end = robot.path().length();
    leavesAt = robot.parks() ? Double.POSITIVE_INFINITY : end;
    deceleration = robot.model().braking();
    track = robot.track();
  }

  /** A copy in the same state that gives way to nobody. */
  Driver ghost() {
    return new Driver(robot, limits, position, speed);
  }

  public void giveWay(Driver leader, Frontier frontier) {
    yields.add(new Yield(leader, frontier));
    freeUpTo = Double.NEGATIVE_INFINITY;
  }

  /** For a robot that has left, so that it keeps no chain of earlier ones alive. */
  public void forgetPriorities() {
    yields.clear();
  }

  /** Whether a motion that would stop there is known to be safe, without a test over time. */
  boolean isFreeUpTo(double stop) {
    return (stop <= freeUpTo && position <= cruiseUntil) || looksFreeUpTo(stop);
  }

  private boolean looksFreeUpTo(double stop) {
    freeUpTo = Double.POSITIVE_INFINITY;
    cruiseUntil = Double.POSITIVE_INFINITY;
    for (int i = yields.size() - 1; i >= 0; i--) {
      Yield each = yields.get(i);
      if (position <= each.cruiseUntil) {
        cruiseUntil = Math.min(cruiseUntil, each.cruiseUntil);
      } else if (each.isFreeUpTo(stop) && each.seen == Double.POSITIVE_INFINITY) {
        yields.remove(i);
      } else {
        freeUpTo = Math.min(freeUpTo, each.seen);
      }
    }
    return stop <= freeUpTo;
  }

  /** A driver for each robot, in order, bound by the edges. */
  public static Map<Robot, Driver> all(List<Robot> robots, List<Edge> edges) {
    Map<Robot, Driver> drivers = new LinkedHashMap<>();
    robots.forEach(robot -> drivers.put(robot, new Driver(robot)));
    for (Edge edge : edges) {
      Driver leader = requireNonNull(drivers.get(edge.leader()));
      requireNonNull(drivers.get(edge.follower())).giveWay(leader, edge.frontier());
    }
    return drivers;
  }

  public Robot robot() {
    return robot;
  }

  public double position() {
    return position;
  }

  public double speed() {
    return speed;
  }

  /** Whether it has reached the end of its path. */
  public boolean isThrough() {
    return position() >= end;
  }

  /** Whether it is off the scene. */
  public boolean hasLeft() {
    return position >= leavesAt;
  }

  /** Whether, as the leader, it no longer holds anybody at this frontier. */
  public boolean isClearOf(Frontier frontier) {
    return hasLeft() || frontier.isLeftBy(position() + (isThrough() ? Tolerances.ROUNDING : 0));
  }

  /** What it does if it brakes fully from now. */
  public Motion braking() {
    return Motion.braking(position, speed, deceleration);
  }

  double deceleration() {
    return deceleration;
  }

  public Track track() {
    return track;
  }

  /** Where it leaves the scene; infinite if it parks. */
  public double leavesAt() {
    return leavesAt;
  }

  /** At top speed: up to which position it can go on with no look at its limits or priorities. */
  public double cruisesUntil(double step) {
    double lastWholeStep = end - speed * step - Tolerances.TOUCH;
    double stopping =
        Manoeuvre.stopPoint(Motion.steady(0, speed), step, deceleration) + Tolerances.TOUCH;
    return Math.min(
        Math.min(freeUpTo, limits.firstConcern(position)) - stopping,
        Math.min(cruiseUntil, lastWholeStep));
  }

  /** Goes on at its present speed for a step that does not reach the end of its path. */
  public void cruise(double step) {
    position += speed * step;
  }

  /** Carries out one step of a motion. */
  public void move(Motion motion, double step) {
    position = motion.positionAt(step);
    speed = motion.speedAt(step);
    // A stop at the parking place is exact only to rounding, and so is a step that ends at the end.
    if (Math.abs(position - end) <= Tolerances.ROUNDING / 2) {
      position = end;
      speed = 0;
    }
  }

  SpeedLimits limits() {
    return limits;
  }

  /** The priorities that it has been given; some may be spent. */
  List<Yield> yields() {
    return yields;
  }
}
