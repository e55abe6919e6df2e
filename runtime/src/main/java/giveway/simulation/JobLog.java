package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.fleet.Job;
import giveway.geometry.Placement;
import giveway.geometry.Point;
import giveway.scenario.Fleet;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The times of a run's jobs, and where its robots waited. Its size does not grow with the run. */
final class JobLog {
  /**
   * A robot stands for a step or two after each job. Less than these seconds at a place is no wait.
   */
  private static final double LEAST_SHOWN = 1;

  /** The waits until loading, and the leads, of some jobs. */
  private record Times(DoubleSummaryStatistics waits, DoubleSummaryStatistics leads) {
    Times() {
      this(new DoubleSummaryStatistics(), new DoubleSummaryStatistics());
    }

    FleetResult.Tally tally() {
      return new FleetResult.Tally(
          leads.getCount(), waits.getAverage(), leads.getAverage(), Math.max(0, leads.getMax()));
    }
  }

  /** A square metre. Whole numbers spread over a hash table far better than round doubles do. */
  private record Cell(int x, int y) {}

  private final Times all = new Times();
  private final Map<Fleet, Times> byFleet = new LinkedHashMap<>();

  /** By job: the time that its robot stood on the way. */
  final Delays delays = new Delays();

  private final Map<Cell, Double> byPlace = new LinkedHashMap<>();

  JobLog(List<Fleet> fleets) {
    fleets.forEach(fleet -> byFleet.put(fleet, new Times()));
  }

  void loading(Job job, double time) {
    timesOf(job).forEach(times -> times.waits.accept(Math.max(0, time - job.created())));
  }

  void done(Job job, double time) {
    timesOf(job).forEach(times -> times.leads.accept(Math.max(0, time - job.created())));
  }

  private List<Times> timesOf(Job job) {
    return List.of(all, requireNonNull(byFleet.get(job.fleet())));
  }

  long jobsDone() {
    return all.leads.getCount();
  }

  FleetResult.Tally tally() {
    return all.tally();
  }

  Map<Fleet, FleetResult.Tally> tallies() {
    Map<Fleet, FleetResult.Tally> tallies = new LinkedHashMap<>();
    byFleet.forEach((fleet, times) -> tallies.put(fleet, times.tally()));
    return Collections.unmodifiableMap(tallies);
  }

  void waited(Placement at, double time) {
    byPlace.merge(new Cell((int) Math.rint(at.x()), (int) Math.rint(at.y())), time, Double::sum);
  }

  List<FleetResult.Waiting> waiting() {
    return byPlace.entrySet().stream()
        .filter(each -> each.getValue() >= LEAST_SHOWN)
        .map(
            each ->
                new FleetResult.Waiting(
                    new Point(each.getKey().x, each.getKey().y), each.getValue()))
        .sorted(Comparator.comparingDouble(FleetResult.Waiting::time).reversed())
        .toList();
  }
}
