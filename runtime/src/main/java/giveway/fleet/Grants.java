package giveway.fleet;

import giveway.geometry.Tolerances;
import giveway.roadmap.Site;
import giveway.roadmap.Sweeps;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * The moves that have been granted and not yet driven. Each gives way, by frontiers, to all that
 * were granted before it. None of those ends in its way, so by induction every one of them gets
 * driven.
 */
final class Grants {
  private final Sweeps sweeps;
  private final StepGrid underWay;
  private long granted;

  Grants(Site site) {
    sweeps = site.sweeps();
    // A cell holds a usual move, and no move covers very many.
    DoubleSummaryStatistics sizes =
        site.roadmap().moves().stream()
            .mapToDouble(move -> move.length() + 2 * move.to().model().chassis().reach())
            .summaryStatistics();
    underWay =
        new StepGrid(Math.max(2 * sizes.getAverage(), sizes.getMax() / 8), 2 * site.homes().size());
  }

  void add(Step step) {
    Envelope box = sweeps.box(step.move);
    List<Step.Priority> priorities = new ArrayList<>(0);
    underWay.query(
        box,
        earlier -> {
          if (!earlier.owner.equals(step.owner)) {
            sweeps
                .frontier(earlier.move, step.move)
                .ifPresent(frontier -> priorities.add(new Step.Priority(earlier, frontier)));
          }
        });
    step.priorities = priorities;
    step.rank = granted++;
    underWay.add(step, box);
    step.owner.granted.add(step);
  }

  /** Drops the moves whose ends a robot has surely reached. */
  void noteProgress(Worker worker) {
    while (!worker.granted.isEmpty()
        && worker.driver().lowPosition() >= worker.granted.get(0).end - Tolerances.ROUNDING) {
      dropFirst(worker);
    }
  }

  /** Drops the moves of a robot that has left them by other means. */
  void dropAll(Worker worker) {
    while (!worker.granted.isEmpty()) {
      dropFirst(worker);
    }
  }

  private void dropFirst(Worker worker) {
    Step step = worker.granted.remove(0);
    step.driven = true;
    step.priorities = List.of();
    underWay.remove(step, sweeps.box(step.move));
    worker.movesDriven++;
  }

  /**
   * How far a robot may go. It may always go to where a move begins: that place was kept for it.
   */
  static double line(Worker worker) {
    double line = worker.grantedTo;
    worker.leader = null;
    for (int i = 0; i < worker.granted.size(); i++) {
      Step step = worker.granted.get(i);
      for (int j = step.priorities.size() - 1; j >= 0; j--) {
        Step.Priority priority = step.priorities.get(j);
        Step leader = priority.leader();
        double room =
            leader.driven
                ? Double.POSITIVE_INFINITY
                : priority.frontier().at(leader.owner.driver().lowPosition() - leader.start);
        if (room == Double.POSITIVE_INFINITY) {
          step.priorities.remove(j);
        } else if (step.start + Math.max(0, room) < line) {
          line = step.start + Math.max(0, room);
          worker.leader = leader.owner;
        }
      }
    }
    return line;
  }
}
