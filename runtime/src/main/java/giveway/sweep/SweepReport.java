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
    return heading() + "\n" + table() + verdict();
  }

  private long runs() {
    return summaries.stream().mapToLong(each -> each.rows().size()).sum();
  }

  private String heading() {
    return Text.count(runs(), "run") + "; means are over the seeds, with 95 % confidence intervals";
  }

  /** The column heads, and then a row for each variant. */
  private List<List<String>> cells() {
    List<List<String>> rows = new ArrayList<>();
    List<String> heads = new ArrayList<>(List.of("simulation"));
    summaries.get(0).variant().settings().forEach(each -> heads.add(each.name()));
    heads.addAll(
        List.of("runs", "collisions", "deadlocks", "mean delay", "max delay", "through per h"));
    rows.add(heads);
    for (Summary summary : summaries) {
      List<String> row = new ArrayList<>(List.of(summary.variant().simulation()));
      summary.variant().settings().forEach(each -> row.add(each.text()));
      row.addAll(
          List.of(
              Integer.toString(summary.rows().size()),
              Long.toString(summary.sum(Measure.COLLISIONS)),
              Long.toString(summary.deadlocks()),
              interval(summary.estimate(Measure.MEAN_DELAY), 1, 2) + " s",
              Text.seconds(summary.max(Measure.MAX_DELAY)),
              interval(summary.estimate(Measure.THROUGHPUT), 3600, 0)));
      rows.add(row);
    }
    return rows;
  }

  private Table table() {
    Table table = new Table();
    cells().forEach(row -> table.row(row.toArray(String[]::new)));
    return table;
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
