package giveway.picture;

import giveway.Internal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A result against the value that was swept, with its confidence intervals. */
@Internal
public final class SweepChart {
  /** A mean at one value, in the series with this name. */
  public record Mark(String series, double value, double mean, double halfWidth) {}

  private SweepChart() {}

  /**
   * A line for each series. The labels name the quantity and the unit.
   *
   * @param mayCount whether values that are all whole count robots, so that the axis has no
   *     fractions
   */
  public static Picture against(
      String title, String swept, String result, List<Mark> marks, boolean mayCount) {
    DoubleSummaryStatistics range = marks.stream().mapToDouble(Mark::value).summaryStatistics();
    double room =
        range.getMax() > range.getMin()
            ? 0.06 * (range.getMax() - range.getMin())
            : Math.max(1e-6, Math.abs(range.getMax()) / 2);
    Axis values = new Axis(swept, range.getMin() - room, range.getMax() + room);
    boolean counts =
        mayCount && marks.stream().allMatch(mark -> mark.value == Math.rint(mark.value));
    Plot plot =
        new Plot(title, counts ? values.inWholeNumbers() : values, results(result, marks), 300);
    Map<String, List<Mark>> bySeries =
        marks.stream()
            .collect(Collectors.groupingBy(Mark::series, LinkedHashMap::new, Collectors.toList()));
    int number = 0;
    for (Map.Entry<String, List<Mark>> series : bySeries.entrySet()) {
      Stroke stroke = new Stroke(Ink.colour(number), 1.6, Ink.dashes(number));
      Pen line = new Pen();
      for (Mark mark :
          series.getValue().stream().sorted(Comparator.comparingDouble(Mark::value)).toList()) {
        line.to(plot.x(mark.value), plot.y(mark.mean));
        interval(
            plot.area,
            plot.x(mark.value),
            plot.y(mark.mean),
            0,
            plot.y(0) - plot.y(mark.halfWidth),
            stroke.colour());
      }
      stroke.draw(plot.area, line);
      if (number++ <= Ink.STYLES) {
        plot.sheet.keyLine(
            number <= Ink.STYLES
                ? Type.wrap(series.getKey(), Sheet.WIDTH - 80).get(0)
                : "the others",
            stroke);
      }
    }
    interval(plot.sheet.key("mean and its 95 % confidence interval"), 12, 0, 0, 6, Ink.BLACK);
    return plot.finish();
  }

  /** For a sweep over seeds alone: a row for each series. */
  public static Picture bySeries(String title, String result, List<Mark> marks) {
    List<Mark> rows = new ArrayList<>(marks);
    Collections.reverse(rows);
    Plot plot =
        new Plot(
            title,
            results(result, marks),
            Axis.of("simulation", rows.stream().map(Mark::series).toList()),
            Math.max(100, 28.0 * rows.size()));
    for (int row = 0; row < rows.size(); row++) {
      Mark mark = rows.get(row);
      interval(
          plot.area,
          plot.x(mark.mean),
          plot.y(row),
          plot.x(mark.halfWidth) - plot.x(0),
          0,
          Ink.BLUE);
    }
    interval(plot.sheet.key("mean and its 95 % confidence interval"), 12, 0, 10, 0, Ink.BLUE);
    return plot.finish();
  }

  private static Axis results(String label, List<Mark> marks) {
    return Axis.covering(label, marks.stream().mapToDouble(mark -> mark.mean + mark.halfWidth));
  }

  /** A dot with whiskers, which reach along x or along y. */
  private static void interval(
      Markup out, double x, double y, double dx, double dy, String colour) {
    double capX = dy > 0 ? 4 : 0;
    double capY = dx > 0 ? 4 : 0;
    Pen whiskers = new Pen().to(x - dx, y - dy).to(x + dx, y + dy);
    for (int side = -1; side <= 1; side += 2) {
      whiskers
          .lift()
          .to(x + side * dx - capX, y + side * dy - capY)
          .to(x + side * dx + capX, y + side * dy + capY);
    }
    out.open("g", "class", "mark");
    new Stroke(colour, 1.4).draw(out, whiskers);
    out.leaf("circle", "cx", x, "cy", y, "r", 3, "fill", colour).close();
  }
}
