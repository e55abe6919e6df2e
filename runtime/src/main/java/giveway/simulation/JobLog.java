package giveway.simulation;

import giveway.geometry.Placement;
import giveway.geometry.Point;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The times of a run's jobs, and where its robots waited. Its size does not grow with the run. */
final class JobLog {
  final DoubleSummaryStatistics waits = new DoubleSummaryStatistics();
  final DoubleSummaryStatistics leads = new DoubleSummaryStatistics();

  /** By job: the time that its robot stood on the way. */
  final Delays delays = new Delays();

  private final Map<Point, Double> byPlace = new LinkedHashMap<>();

  void waited(Placement at, double time) {
    byPlace.merge(new Point(Math.rint(at.x()) + 0.0, Math.rint(at.y()) + 0.0), time, Double::sum);
  }

  List<FleetResult.Waiting> waiting() {
    return byPlace.entrySet().stream()
        .map(each -> new FleetResult.Waiting(each.getKey(), each.getValue()))
        .sorted(Comparator.comparingDouble(FleetResult.Waiting::time).reversed())
        .toList();
  }
}
