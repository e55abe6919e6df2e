package giveway.fleet;

import giveway.Require;
import giveway.scenario.Fleet;
import java.util.List;

/** What a {@link Dispatcher} sees of one fleet and may do. It holds only during the call. */
public final class DispatchDesk {
  private static final int MOST_SHOWN = 1000;

  private final Fleet fleet;
  private final JobBoard board;
  private final List<FleetRobot> free;
  private final double time;

  DispatchDesk(Fleet fleet, JobBoard board, List<FleetRobot> free, double time) {
    this.fleet = fleet;
    this.board = board;
    this.free = free;
    this.time = time;
  }

  /** The fleet whose jobs these are. */
  public Fleet fleet() {
    return fleet;
  }

  /** In seconds from the start of the run. */
  public double time() {
    return time;
  }

  /**
   * The jobs that no robot has, from the oldest; 1,000 at most. Those that no free robot can get to
   * are left out.
   */
  public List<Job> waiting() {
    return board.waiting(fleet, free).limit(MOST_SHOWN).toList();
  }

  /** The robots that can take a job now. */
  public List<FleetRobot> free() {
    return List.copyOf(free);
  }

  /**
   * About the seconds that a robot needs to get to a job's origin if it is alone. Infinite while a
   * closure or a breakdown is known to keep it from one of the job's stations.
   */
  public double timeTo(FleetRobot robot, Job job) {
    return board.timeTo(robot.worker, job);
  }

  /** Gives a waiting job to a free robot. */
  public void assign(Job job, FleetRobot robot) {
    Require.that(
        job.waiting && job.fleet().equals(fleet),
        "The dispatcher gave out %s, which is not waiting for %s.".formatted(job, fleet));
    Require.that(
        free.remove(robot) && robot.worker.job == null,
        "The dispatcher gave %s to %s, which is not free.".formatted(job, robot));
    board.assign(job, robot.worker);
  }
}
