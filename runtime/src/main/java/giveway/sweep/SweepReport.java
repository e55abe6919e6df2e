package giveway.sweep;

import giveway.Text;
import giveway.report.RunReport;
import giveway.report.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** A finished sweep as a table and a verdict. */
record SweepReport(List<Summary> summaries, List<SweepResult.Stopped> stopped) {
  String text() {
    if (summaries.isEmpty()) {
      return stopped.isEmpty() ? RunReport.of(List.of()) : verdict();
    }
    return heading() + "\n" + table(/* fleets= */ false) + table(/* fleets= */ true) + verdict();
  }

  private long runs() {
    return summaries.stream().mapToLong(each -> each.rows().size()).sum();
  }

  private String heading() {
    return Text.count(runs(), "run") + "; means are over the seeds, with 95 % confidence intervals";
  }

  /** The variants of fleets, or the others; empty if there are none. */
  private String table(boolean fleets) {
    List<Summary> listed =
        summaries.stream().filter(each -> each.variant().hasFleets() == fleets).toList();
    if (listed.isEmpty()) {
      return "";
    }
    List<String> heads = new ArrayList<>(List.of("simulation"));
    heads.addAll(listed.get(0).variant().names());
    heads.addAll(List.of("runs", "collisions", "deadlocks"));
    heads.addAll(
        fleets
            ? List.of("jobs per h", "not done", "mean wait", "mean lead", "max lead")
            : List.of("mean delay", "max delay", "through per h"));
    Table table = new Table().row(heads.toArray(String[]::new));
    for (Summary summary : listed) {
      List<String> row = new ArrayList<>(List.of(summary.variant().simulation()));
      summary.variant().settings().forEach(each -> row.add(each.text()));
      row.add(Integer.toString(summary.rows().size()));
      row.add(Long.toString(summary.sum(Measure.COLLISIONS)));
      row.add(Long.toString(summary.deadlocks()));
      row.addAll(fleets ? jobs(summary) : delays(summary));
      table.row(row.toArray(String[]::new));
    }
    return table.toString();
  }

  private static List<String> delays(Summary summary) {
    return List.of(
        interval(summary.estimate(Measure.MEAN_DELAY), 1, 2) + " s",
        Text.seconds(summary.max(Measure.MAX_DELAY)),
        interval(summary.estimate(Measure.THROUGHPUT), 3600, 0));
  }

  private static List<String> jobs(Summary summary) {
    double notDone = (double) (summary.sum(Measure.JOBS_CREATED) - summary.sum(Measure.JOBS_DONE));
    return List.of(
        interval(summary.estimate(Measure.JOBS_PER_HOUR), 1, 1),
        Text.fixed(notDone / summary.rows().size(), 1),
        interval(summary.estimate(Measure.MEAN_WAIT), 1, 0) + " s",
        interval(summary.estimate(Measure.MEAN_LEAD), 1, 0) + " s",
        Text.fixed(summary.max(Measure.MAX_LEAD), 0) + " s");
  }

  private static String interval(Summary.Estimate estimate, double scale, int decimals) {
    OptionalDouble half = estimate.halfWidth();
    return Text.fixed(estimate.mean() * scale, decimals)
        + (half.isEmpty() ? "" : " \u00B1 " + Text.fixed(half.getAsDouble() * scale, decimals));
  }

  private String verdict() {
    long failed =
        summaries.stream().flatMap(each -> each.rows().stream()).filter(Row::failed).count();
    if (failed + stopped.size() > 0) {
      return Text.count(failed + stopped.size(), "run")
          + " of "
          + (runs() + stopped.size())
          + " failed.\n"
          + (stopped.isEmpty()
              ? ""
              : "A limit stopped "
                  + stopped.size()
                  + ", which the rows and the means leave out.\n");
    }
    BigDecimal percent =
        BigDecimal.valueOf(100 * Summary.failureBound(runs()))
            .round(new MathContext(2, RoundingMode.UP));
    return "No run failed: at 95 % confidence, fewer than "
        + percent.toPlainString()
        + " % of such runs would.\n";
  }
}
