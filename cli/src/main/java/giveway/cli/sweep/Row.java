package giveway.cli.sweep;

import giveway.Text;
import giveway.simulation.RunResult;
import giveway.simulation.TrafficResult;
import java.math.BigDecimal;
import java.util.List;

/**
 * What a sweep keeps of one run. Its numbers are rounded as the log rounds them, so that a sweep
 * that was resumed prints what an unbroken one would.
 *
 * @param numbers one for each of the {@link #MEASURES}
 */
public record Row(Key key, String outcome, List<BigDecimal> numbers) {
  /** The names of the numbers, in the log and in JSON. */
  public static final List<String> MEASURES =
      List.of(
          "time",
          "updates",
          "arrived",
          "exited",
          "waiting",
          "collisions",
          "priorityViolations",
          "meanDelay",
          "maxDelay",
          "p95Delay",
          "throughput");

  /** Which run it was. The values are in SI units. */
  public record Key(String simulation, List<String> values, long seed) {}

  static Row of(Key key, RunResult result) {
    return new Row(
        key,
        result.outcome().id(),
        List.of(
            Text.rounded(result.time()),
            BigDecimal.valueOf(result.updates()),
            BigDecimal.valueOf(result.arrived()),
            BigDecimal.valueOf(result.exited()),
            BigDecimal.valueOf(result.traffic().map(TrafficResult::waiting).orElse(0)),
            BigDecimal.valueOf(result.collisions()),
            BigDecimal.valueOf(result.priorityViolations()),
            Text.rounded(result.meanDelay()),
            Text.rounded(result.maxDelay()),
            Text.rounded(result.delays().percentile95()),
            Text.rounded(result.throughput())));
  }

  /** One of the {@link #MEASURES}. */
  public double get(String measure) {
    return numbers.get(MEASURES.indexOf(measure)).doubleValue();
  }

  public boolean deadlocked() {
    return outcome.equals(RunResult.Outcome.DEADLOCK.id());
  }

  public boolean failed() {
    return deadlocked() || get("collisions") > 0 || get("priorityViolations") > 0;
  }
}
