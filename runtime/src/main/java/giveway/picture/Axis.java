package giveway.picture;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** What runs along one side of a plot. Its label names the quantity and the unit. */
record Axis(String label, double min, double max, List<Tick> named) {
  record Tick(double value, String text) {}

  Axis(String label, double min, double max) {
    this(label, min, max > min ? max : min + 1, List.of());
  }

  /** An axis with a row or a column for each name, at 0, 1, 2 and so on. */
  static Axis of(String label, List<String> names) {
    return new Axis(
        label,
        -0.6,
        names.size() - 0.4,
        IntStream.range(0, names.size())
            .mapToObj(i -> new Tick(i, Type.shorten(names.get(i))))
            .toList());
  }

  /** From zero, or the least value if that is lower, to the largest, with a little room. */
  static Axis covering(String label, DoubleStream values) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(values, DoubleStream.of(0)).summaryStatistics();
    return new Axis(
        label,
        range.getMin() - 0.015 * (range.getMax() - range.getMin()),
        range.getMax() + 0.05 * (range.getMax() - range.getMin()));
  }

  /** The same axis, with no numbers between the whole ones. */
  Axis inWholeNumbers() {
    return max - min > 10 ? this : new Axis(label, min, max, ticks(max - min));
  }

  /** How far along the axis a value lies, from 0 to 1. */
  double share(double value) {
    return (value - min) / (max - min);
  }

  /** About so many round numbers, at most. */
  List<Tick> ticks(double most) {
    if (!named.isEmpty()) {
      return named;
    }
    double least = (max - min) / Math.max(1, most);
    int power = (int) Math.floor(Math.log10(least));
    BigDecimal step =
        IntStream.of(1, 2, 5, 10)
            .mapToObj(digit -> BigDecimal.valueOf(digit).scaleByPowerOfTen(power))
            .filter(each -> each.doubleValue() >= least * (1 - 1e-9))
            .findFirst()
            .orElseThrow();
    return LongStream.rangeClosed(
            (long) Math.ceil(min / step.doubleValue() - 1e-9),
            (long) Math.floor(max / step.doubleValue() + 1e-9))
        .mapToObj(count -> step.multiply(BigDecimal.valueOf(count)))
        .map(
            value ->
                new Tick(
                    value.doubleValue(),
                    value.stripTrailingZeros().toPlainString().replace('-', '\u2212')))
        .toList();
  }

  /** The width of its widest number or name. */
  double widest(double most) {
    return ticks(most).stream().mapToDouble(tick -> Type.width(tick.text)).max().orElse(0);
  }
}
