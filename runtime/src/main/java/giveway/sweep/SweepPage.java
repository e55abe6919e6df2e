package giveway.sweep;

import giveway.picture.Page;
import giveway.picture.Picture;
import giveway.picture.SweepChart;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A finished sweep as an HTML file, with its results against each name that was swept. */
record SweepPage(String scenario, String text, List<Summary> summaries) {
  private record Result(Measure measure, String title, String label, double scale) {}

  private static final List<Result> OF_ROBOTS =
      List.of(
          new Result(Measure.MEAN_DELAY, "Mean delay", "mean delay (s)", 1),
          new Result(Measure.THROUGHPUT, "Throughput", "robots through (per h)", 3600));

  private static final List<Result> OF_FLEETS =
      List.of(
          new Result(Measure.JOBS_PER_HOUR, "Jobs per hour", "jobs done (per h)", 1),
          new Result(Measure.MEAN_LEAD, "Mean lead", "from creation to unloaded (s)", 1),
          new Result(Measure.MEAN_WAIT, "Mean wait", "from creation to loading (s)", 1),
          new Result(Measure.MAX_LEAD, "Longest lead", "longest lead of a run (s)", 1));

  String html() {
    Page page = new Page(scenario + " \u2013 Giveway").heading(1, scenario).output(text);
    only(each -> !each.hasFleets()).chart(page, OF_ROBOTS);
    only(Variant::hasFleets).chart(page, OF_FLEETS);
    return page.html(false);
  }

  private SweepPage only(Predicate<Variant> kept) {
    return new SweepPage(
        scenario, text, summaries.stream().filter(each -> kept.test(each.variant())).toList());
  }

  private void chart(Page page, List<Result> results) {
    int names = summaries.isEmpty() ? 0 : summaries.get(0).variant().settings().size();
    int[] swept =
        IntStream.range(0, names)
            .filter(name -> values(name).map(Setting::digits).distinct().count() > 1)
            .toArray();
    for (int name : swept) {
      page.pictures(results.stream().map(result -> against(name, result)).toList());
    }
    if (swept.length == 0 && !summaries.isEmpty()) {
      page.pictures(
          results.stream()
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
  }

  private Stream<Setting> values(int name) {
    return summaries.stream().map(each -> each.variant().settings().get(name));
  }

  private Picture against(int name, Result result) {
    Setting first = values(name).findFirst().orElseThrow();
    String unit = first.unit();
    List<SweepChart.Mark> marks = new ArrayList<>();
    for (Summary summary : summaries) {
      List<Setting> others = new ArrayList<>(summary.variant().settings());
      double value = others.remove(name).inTheUnitOf(first);
      String series =
          summary.variant().simulation()
              + others.stream().map(each -> ", " + each).collect(Collectors.joining());
      marks.add(mark(summary, series, value, result));
    }
    return SweepChart.against(
        result.title + " against " + first.name(),
        first.name() + (unit.isEmpty() ? "" : " (" + unit + ")"),
        result.label,
        marks,
        unit.isEmpty() && summaries.get(0).variant().hasFleets());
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
