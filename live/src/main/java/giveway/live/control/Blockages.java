package giveway.live.control;

import giveway.fleet.Recovery;
import giveway.geometry.Pose;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Notices robots that cannot go on for a reason that only a person can remove, and raises an alarm.
 * One that cannot leave its home gives up its ground for a while, so that the others can work.
 */
final class Blockages {
  /** A robot that has been held for so many seconds is not just letting another pass. */
  private static final double PATIENCE = 10;

  /** The seconds for which one stays at home unless it is moved. It gives its job back in them. */
  private static final double REST = 45;

  /** A robot that has been held since a time, at a pose. */
  private static final class Held {
    final double since;
    final Pose pose;
    boolean isSaid;

    Held(double since, Pose pose) {
      this.since = since;
      this.pose = pose;
    }
  }

  private final Exchange exchange;
  private final Recovery recovery;
  private final Incidents incidents;
  private final Map<LiveRobot, Held> held = new HashMap<>();

  Blockages(Exchange exchange, Recovery recovery, Incidents incidents) {
    this.exchange = exchange;
    this.recovery = recovery;
    this.incidents = incidents;
  }

  void review(LiveRobot robot, Vehicle vehicle) {
    // One refusal may only be messages that were lost.
    Optional<String> reason =
        vehicle.refusals > 1
            ? Optional.of(
                "does not follow its orders. See to it, or take it off the floor and use --withdraw")
            : robot.barred;
    if (reason.isEmpty()) {
      held.remove(robot);
      vehicle.rests = false;
      return;
    }
    Held since = held.computeIfAbsent(robot, unused -> new Held(exchange.now, robot.pose()));
    double seconds = exchange.now - since.since;
    if (vehicle.rests && (seconds >= PATIENCE + REST || hasBeenMoved(robot, since.pose))) {
      robot.barred = Optional.empty();
    } else if (seconds >= PATIENCE && !since.isSaid) {
      since.isSaid = true;
      incidents.blocked(robot, reason.get());
      if (vehicle.refusals == 0
          && vehicle.order == null
          && isAtHome(robot)
          && recovery.canRecall(robot.worker)) {
        robot.recall(recovery);
        robot.barred = reason;
        vehicle.rests = true;
      }
    }
  }

  private static boolean isAtHome(LiveRobot robot) {
    return robot.level() == robot.home.level()
        && robot.home.point().distanceTo(robot.point()) <= robot.tolerance;
  }

  private static boolean hasBeenMoved(LiveRobot robot, Pose from) {
    return from.point().distanceTo(robot.point()) > robot.route.accuracy().margin()
        || Openings.isAskew(robot.model, from.heading(), robot.pose().heading());
  }
}
