package giveway.sweep;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/** The statistics of one variant over its seeds, with its rows in order of seed. */
public record Summary(Variant variant, List<Row> rows) {
  private static final double CONFIDENCE = 0.95;

  /** A mean, and half the width of its 95 % confidence interval if there are two runs or more. */
  public record Estimate(double mean, OptionalDouble halfWidth) {}

  /** Copies the rows. */
  public Summary {
    rows = List.copyOf(rows);
  }

  /**
   * The mean of a measure. Its interval is by Student's t, which takes the runs to be independent
   * and their mean to be near normal.
   */
  public Estimate estimate(Measure measure) {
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

  /** The largest value of a measure in any run. */
  public double max(Measure measure) {
    return rows.stream().mapToDouble(row -> row.get(measure)).max().orElse(0);
  }

  /** The total of a measure that counts, such as collisions. */
  public long sum(Measure measure) {
    return rows.stream().mapToLong(row -> (long) row.get(measure)).sum();
  }

  /** How many runs ended in a deadlock. */
  public long deadlocks() {
    return rows.stream().filter(Row::deadlocked).count();
  }

  /** With no failure in so many runs, the chance of one is below this at 95 % confidence. */
  static double failureBound(long runs) {
    return 1 - StrictMath.pow(1 - CONFIDENCE, 1.0 / runs);
  }
}
