package giveway.cli.sweep;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The statistics of one variant over its seeds. */
public record Summary(Variant variant, List<Row> rows) {
  private static final double CONFIDENCE = 0.95;

  /** A mean, and half the width of its 95 % confidence interval if there are two runs or more. */
  public record Estimate(double mean, OptionalDouble halfWidth) {}

  /** By Student's t, which takes the runs to be independent and their mean to be near normal. */
  public Estimate estimate(String measure) {
    SummaryStatistics values = new SummaryStatistics();
    rows.forEach(row -> values.addValue(row.get(measure)));
    if (rows.size() < 2) {
      return new Estimate(values.getMean(), OptionalDouble.empty());
    }
    double t =
        new TDistribution(rows.size() - 1).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    return new Estimate(
        values.getMean(),
        OptionalDouble.of(t * values.getStandardDeviation() / Math.sqrt(rows.size())));
  }

  public double max(String measure) {
    return rows.stream().mapToDouble(row -> row.get(measure)).max().orElse(0);
  }

  public long sum(String measure) {
    return rows.stream().mapToLong(row -> (long) row.get(measure)).sum();
  }

  public long deadlocks() {
    return rows.stream().filter(Row::deadlocked).count();
  }

  /** With no failure in so many runs, the chance of one is below this at 95 % confidence. */
  public static double failureBound(long runs) {
    return 1 - StrictMath.pow(1 - CONFIDENCE, 1.0 / runs);
  }
}
