package giveway.live.control;

import giveway.fleet.Job;
import giveway.fleet.Recovery;
import giveway.fleet.Worker;
import giveway.live.store.SavedRobot;
import giveway.live.store.SavedRun;
import giveway.live.store.Store;
import giveway.simulation.FleetAccounts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Saves the robots that have changed. Nothing that binds the server is sent before it has been
 * saved, so the store always holds all that any vehicle may drive, and the proof that all can
 * finish.
 */
final class Journal {
  /** What tells that a robot has to be saved again. */
  private record Version(
      long own, long way, long driven, long granted, long job, boolean loaded, boolean paused) {}

  private final Store store;
  private final Recovery recovery;
  private final FleetAccounts accounts;
  private final List<LiveRobot> robots;
  private final Map<LiveRobot, Version> saved = new HashMap<>();

  Journal(Store store, Recovery recovery, FleetAccounts accounts, List<LiveRobot> robots) {
    this.store = store;
    this.recovery = recovery;
    this.accounts = accounts;
    this.robots = robots;
  }

  void commit(SavedRun run) {
    for (LiveRobot robot : robots) {
      Worker worker = robot.worker;
      Version now =
          new Version(
              robot.revision,
              recovery.revision(worker),
              robot.remote.movesDriven(),
              robot.remote.movesGranted(),
              worker.job().map(Job::number).orElse(0L),
              worker.isLoaded(),
              robot.vehicle != null && robot.vehicle.pause.isOwed());
      Version before = saved.put(robot, now);
      if (before == null || before.way != now.way) {
        store.put(worker.home().number(), recovery.way(worker));
      }
      if (!now.equals(before)) {
        store.put(
            worker.home().number(),
            new SavedRobot(
                recovery.checkpoint(worker),
                robot.route.marks(),
                accounts.sheet(worker).totals(),
                robot.vehicle == null ? null : robot.vehicle.saved()));
      }
    }
    store.put(run);
    store.commit();
  }
}
