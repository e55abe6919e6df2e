package giveway.cli;

import giveway.cli.sweep.Summary;
import giveway.dsl.translation.Assignment;
import giveway.dsl.units.Unit;
import giveway.picture.Page;
import giveway.picture.Picture;
import giveway.picture.SweepChart;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A finished sweep as an HTML file, with its results against each name that was swept. */
record SweepPage(String scenario, SweepReport report) {
  private record Result(String measure, String title, String label, double scale) {}

  private static final List<Result> RESULTS =
      List.of(
          new Result("meanDelay", "Mean delay", "mean delay (s)", 1),
          new Result("throughput", "Throughput", "robots through (per h)", 3600));

  String html() {
    Page page = new Page(scenario + " \u2013 Giveway").heading(1, scenario).output(report.text());
    List<Summary> summaries = report.summaries();
    int names = summaries.isEmpty() ? 0 : summaries.get(0).variant().settings().size();
    int[] swept = IntStream.range(0, names).filter(name -> values(name).count() > 1).toArray();
    for (int name : swept) {
      page.pictures(RESULTS.stream().map(result -> against(name, result)).toList());
    }
    if (swept.length == 0 && !summaries.isEmpty()) {
      page.pictures(
          RESULTS.stream()
              .map(
                  result ->
                      SweepChart.bySeries(
                          result.title,
                          result.label,
                          summaries.stream()
                              .map(each -> mark(each, each.variant().simulation(), 0, result))
                              .toList()))
              .toList());
    }
    return page.html(false);
  }

  private Stream<Assignment> values(int name) {
    return report.summaries().stream().map(each -> each.variant().settings().get(name)).distinct();
  }

  private Picture against(int name, Result result) {
    Assignment first = values(name).findFirst().orElseThrow();
    String unit = first.unit();
    double scale = Unit.named(unit).map(each -> each.of(1).value()).orElse(1.0);
    List<SweepChart.Mark> marks = new ArrayList<>();
    for (Summary summary : report.summaries()) {
      List<Assignment> others = new ArrayList<>(summary.variant().settings());
      double value = others.remove(name).quantity().value() / scale;
      String series =
          summary.variant().simulation()
              + others.stream().map(each -> ", " + each).collect(Collectors.joining());
      marks.add(mark(summary, series, value, result));
    }
    return SweepChart.against(
        result.title + " against " + first.name(),
        first.name() + (unit.isEmpty() ? "" : " (" + unit + ")"),
        result.label,
        marks);
  }

  private static SweepChart.Mark mark(Summary summary, String series, double value, Result result) {
    Summary.Estimate estimate = summary.estimate(result.measure);
    return new SweepChart.Mark(
        series,
        value,
        estimate.mean() * result.scale,
        estimate.halfWidth().orElse(0) * result.scale);
  }
}
