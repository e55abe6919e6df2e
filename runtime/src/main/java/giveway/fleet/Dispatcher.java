package giveway.fleet;

import java.util.Comparator;
import java.util.Iterator;

/**
 * Gives jobs to robots. Whatever it does, robots neither collide nor lock up, and each job that it
 * gives out gets done. A job that it never gives out waits for ever.
 */
@FunctionalInterface
public interface Dispatcher {
  /**
   * Called for a fleet that has waiting jobs and free robots: when they change, and once a second.
   */
  void dispatch(DispatchDesk desk);

  /** Gives the oldest job to the free robot that is quickest there, so that no job starves. */
  static Dispatcher nearestFirst() {
    return desk -> {
      for (Iterator<Job> jobs = desk.waiting().iterator();
          jobs.hasNext() && !desk.free().isEmpty(); ) {
        Job job = jobs.next();
        desk.free().stream()
            .min(Comparator.comparingDouble(robot -> desk.timeTo(robot, job)))
            .filter(robot -> Double.isFinite(desk.timeTo(robot, job)))
            .ifPresent(robot -> desk.assign(job, robot));
      }
    };
  }
}
