package giveway.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import giveway.Text;
import giveway.cli.sweep.Row;
import giveway.cli.sweep.Summary;
import giveway.cli.sweep.Sweep;
import giveway.cli.sweep.Variant;
import giveway.report.RunReport;
import giveway.report.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** A finished sweep as text and as JSON. */
record SweepReport(
    List<Summary> summaries,
    List<Sweep.Stopped> stopped,
    BiFunction<Variant, Long, String> command) {
  private static final int MOST_FAILURES_SHOWN = 20;

  String text() {
    if (summaries.isEmpty()) {
      return stopped.isEmpty() ? RunReport.of(List.of()) : verdict() + failures();
    }
    return heading() + "\n" + table() + verdict() + failures();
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
              Long.toString(summary.sum("collisions")),
              Long.toString(summary.deadlocks()),
              interval(summary.estimate("meanDelay"), 1, 2) + " s",
              Text.seconds(summary.max("maxDelay")),
              interval(summary.estimate("throughput"), 3600, 0)));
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

  /** The commands that repeat the runs that failed; empty if none did. */
  String failures() {
    List<String> lines = new ArrayList<>();
    for (Summary summary : summaries) {
      summary.rows().stream()
          .filter(Row::failed)
          .forEach(
              row -> lines.add("  " + command.apply(summary.variant(), row.key().seed()) + "\n"));
    }
    stopped.forEach(each -> lines.add("  " + command.apply(each.variant(), each.seed()) + "\n"));
    if (lines.isEmpty()) {
      return "";
    }
    return (lines.size() > MOST_FAILURES_SHOWN
            ? "To repeat the first " + MOST_FAILURES_SHOWN + ":\n"
            : "To repeat each:\n")
        + lines.stream().limit(MOST_FAILURES_SHOWN).collect(Collectors.joining());
  }

  JsonObject addTo(JsonObject document) {
    JsonArray runs = new JsonArray();
    summaries.forEach(
        summary -> summary.rows().forEach(row -> runs.add(run(summary.variant(), row))));
    document.add("runs", runs);
    document.add("summary", Json.array(summaries, SweepReport::summary));
    document.add("stopped", Json.array(stopped, this::stopped));
    return document;
  }

  private JsonObject stopped(Sweep.Stopped run) {
    JsonObject json = variant(run.variant());
    json.addProperty("seed", run.seed());
    json.addProperty("command", command.apply(run.variant(), run.seed()));
    return json;
  }

  private static JsonObject variant(Variant variant) {
    JsonObject settings = new JsonObject();
    variant.settings().forEach(each -> settings.addProperty(each.name(), each.quantity().value()));
    JsonObject json = new JsonObject();
    json.addProperty("simulation", variant.simulation());
    json.add("settings", settings);
    return json;
  }

  private JsonObject run(Variant variant, Row row) {
    JsonObject json = variant(variant);
    json.addProperty("seed", row.key().seed());
    json.addProperty("outcome", row.outcome());
    for (int i = 0; i < Row.MEASURES.size(); i++) {
      json.addProperty(Row.MEASURES.get(i), row.numbers().get(i));
    }
    if (row.failed()) {
      json.addProperty("command", command.apply(variant, row.key().seed()));
    }
    return json;
  }

  private static JsonObject summary(Summary summary) {
    JsonObject json = variant(summary.variant());
    json.addProperty("runs", summary.rows().size());
    json.addProperty("collisions", summary.sum("collisions"));
    json.addProperty("deadlocks", summary.deadlocks());
    for (String measure : List.of("meanDelay", "maxDelay", "throughput")) {
      Summary.Estimate estimate = summary.estimate(measure);
      JsonObject interval = new JsonObject();
      interval.addProperty("mean", Text.rounded(estimate.mean()));
      interval.addProperty("halfWidth", Json.number(estimate.halfWidth()));
      json.add(measure, interval);
    }
    return json;
  }
}
