package giveway.traffic;

import giveway.Internal;
import giveway.control.SpeedLimits;
import giveway.geometry.Path;
import giveway.region.Conflict;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** A model on a path, and whom its robots can meet. */
@Internal
public final class Route {
  /**
   * A zone in which a robot of this route may have to give way to one of another, or of its own.
   */
  record Link(Route leader, Conflict conflict) {
    /**
     * How long after a leader the follower can be admitted, if both keep to their highest speeds.
     */
    double changeover(Route follower) {
      return Math.max(
          0,
          leader.timeFromTheLine(leaderClear(follower))
              - follower.timeFromTheLine(conflict.from()));
    }

    /** Where the leader has passed the start of the zone, even if the two go on in one lane. */
    double leaderClear(Route follower) {
      boolean merges = conflict.leaderTo() >= leader.robot.path().length();
      return merges
          ? Math.min(conflict.leaderTo(), conflict.leaderFrom() + bodies(follower))
          : conflict.leaderTo();
    }

    /** The same for the follower: from here on it is through the zone, or merely following. */
    double followerClear(Route follower) {
      boolean merges = conflict.to() >= follower.robot.path().length();
      return merges ? Math.min(conflict.to(), conflict.from() + bodies(follower)) : conflict.to();
    }

    private double bodies(Route follower) {
      return 2
          * (leader.robot.track().footprint().reach() + follower.robot.track().footprint().reach());
    }
  }

  final int index;

  /** A robot at rest at its start, from which each arriving one is copied. */
  final Robot robot;

  final SpeedLimits limits;
  private final double topEntrySpeed;
  final List<Link> withinLane = new ArrayList<>();
  final List<Link> acrossLanes = new ArrayList<>();

  /** The routes of other lanes that it meets. */
  final BitSet meets = new BitSet();

  Lane lane = new Lane(0);

  /** Where its last conflict with another lane ends. */
  double exit;

  /** Whether most of its lane's robots take its path. */
  boolean mainStream;

  /** How long its robots wait, at most, from the last admission in another lane until theirs. */
  double changeover;

  Route(int index, Model model, Path path) {
    this.index = index;
    robot = Robot.named(model + " on " + path, model, path).build();
    limits = new SpeedLimits(robot, Noise.NONE);
    topEntrySpeed = limits.highestAt(0);
  }

  public Robot robot() {
    return robot;
  }

  /** Whether its robots go on in one lane with those of a route from another. */
  boolean mergesWith(Route other) {
    for (Link link : acrossLanes) {
      if (link.leader.equals(other) && link.conflict.to() >= robot.path().length()) {
        return true;
      }
    }
    return false;
  }

  /** Infinite if its robots need no permission: their lane meets no other, or they leave before. */
  double entryLine() {
    return robot.path().endsBy(lane.entry) ? Double.POSITIVE_INFINITY : lane.entry;
  }

  /**
   * The time that a robot loses by having to stop and start again, beyond the time that it stands.
   */
  double restartLoss() {
    Model model = robot.model();
    return model.speed() / (2 * model.acceleration()) + model.speed() / (2 * model.braking());
  }

  /** The time from its lane's entry line to a position, at the highest speeds that are allowed. */
  private double timeFromTheLine(double to) {
    double top = robot.model().speed();
    double time = (to - lane.entry) / top;
    for (Path.SpeedLimit limit : robot.path().limits()) {
      double within = Math.min(to, limit.to()) - Math.max(lane.entry, limit.from());
      time += Math.max(0, within) * Math.max(0, 1 / limit.speed() - 1 / top);
    }
    return time;
  }

  /** The speed at which a robot of this flow enters an empty scene. */
  double entrySpeed(Flow flow) {
    return Math.min(flow.speed().orElse(Double.POSITIVE_INFINITY), topEntrySpeed);
  }

  @Override
  public String toString() {
    return robot.name();
  }
}
