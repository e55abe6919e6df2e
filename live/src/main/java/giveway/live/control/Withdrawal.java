package giveway.live.control;

import giveway.fleet.Recovery;
import giveway.live.status.Notices;
import giveway.live.store.StoreException;
import java.util.List;

/** Frees the ground and the jobs of robots whose vehicles have been taken off the floor. */
final class Withdrawal {
  private Withdrawal() {}

  /** Changes nothing unless all can be withdrawn. */
  static void of(List<LiveRobot> robots, Recovery recovery, JobDesk desk, Notices notices) {
    for (LiveRobot robot : robots) {
      if (robot.vehicle == null) {
        throw new StoreException(robot.name() + " has no vehicle to withdraw.");
      }
      if (!recovery.canRecall(robot.worker)) {
        throw new StoreException(
            robot.name()
                + " drives in a convoy, which cannot do without it. Bring all vehicles home, and serve with --fresh.");
      }
    }
    for (LiveRobot robot : robots) {
      String load =
          robot.worker.isLoaded() ? " Its job begins again, so its load must be taken back." : "";
      notices.note("withdrawn", robot + " is off the floor, and its ground is free." + load);
      robot.recall(recovery);
      recovery.dismiss(robot.worker).ifPresent(desk::drop);
      robot.vehicle = null;
    }
  }
}
