package giveway.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import giveway.Text;
import giveway.sweep.Measure;
import giveway.sweep.Row;
import giveway.sweep.Summary;
import giveway.sweep.SweepResult;
import giveway.sweep.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/**
 * What the command line adds to a finished sweep: its JSON, and the commands that repeat its runs.
 *
 * @param command the command that repeats the run of a variant with a seed
 */
record SweepOutput(SweepResult result, BiFunction<Variant, Long, String> command) {
  private static final int MOST_FAILURES_SHOWN = 20;

  /** A summary has the mean of each of these that its rows have. */
  private static final List<Measure> ESTIMATED =
      List.of(
          Measure.MEAN_DELAY,
          Measure.MAX_DELAY,
          Measure.THROUGHPUT,
          Measure.JOBS_PER_HOUR,
          Measure.MEAN_WAIT,
          Measure.MEAN_LEAD,
          Measure.MAX_LEAD);

  /** The commands that repeat the runs that failed; empty if none did. */
  String failures() {
    List<String> lines = new ArrayList<>();
    for (Summary summary : result.summaries()) {
      summary.rows().stream()
          .filter(Row::failed)
          .forEach(row -> lines.add("  " + command.apply(summary.variant(), row.seed()) + "\n"));
    }
    result
        .stopped()
        .forEach(each -> lines.add("  " + command.apply(each.variant(), each.seed()) + "\n"));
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
    result
        .summaries()
        .forEach(summary -> summary.rows().forEach(row -> runs.add(run(summary.variant(), row))));
    document.add("runs", runs);
    document.add("summary", Json.array(result.summaries(), SweepOutput::summary));
    document.add("stopped", Json.array(result.stopped(), this::stopped));
    return document;
  }

  private JsonObject stopped(SweepResult.Stopped run) {
    JsonObject json = variant(run.variant());
    json.addProperty("seed", run.seed());
    json.addProperty("command", command.apply(run.variant(), run.seed()));
    return json;
  }

  private static JsonObject variant(Variant variant) {
    JsonObject settings = new JsonObject();
    variant.settings().forEach(each -> settings.addProperty(each.name(), each.value()));
    JsonObject json = new JsonObject();
    json.addProperty("simulation", variant.simulation());
    json.add("settings", settings);
    return json;
  }

  private JsonObject run(Variant variant, Row row) {
    JsonObject json = variant(variant);
    json.addProperty("seed", row.seed());
    json.addProperty("outcome", row.outcome());
    for (Measure measure : row.measures()) {
      json.addProperty(measure.id(), row.exactly(measure));
    }
    if (row.failed()) {
      json.addProperty("command", command.apply(variant, row.seed()));
    }
    return json;
  }

  private static JsonObject summary(Summary summary) {
    JsonObject json = variant(summary.variant());
    json.addProperty("runs", summary.rows().size());
    json.addProperty("collisions", summary.sum(Measure.COLLISIONS));
    json.addProperty("deadlocks", summary.deadlocks());
    for (Measure measure :
        ESTIMATED.stream().filter(summary.rows().get(0).measures()::contains).toList()) {
      Summary.Estimate estimate = summary.estimate(measure);
      JsonObject interval = new JsonObject();
      interval.addProperty("mean", Text.rounded(estimate.mean()));
      interval.addProperty("halfWidth", Json.number(estimate.halfWidth()));
      json.add(measure.id(), interval);
    }
    return json;
  }
}
