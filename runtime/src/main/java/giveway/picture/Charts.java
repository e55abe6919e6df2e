package giveway.picture;

import giveway.Text;
import giveway.geometry.Path;
import giveway.simulation.Delays;
import giveway.simulation.RunResult;
import giveway.simulation.TrafficResult;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The charts of a run. */
final class Charts {
  private static final double HEIGHT = 260;
  private static final int MOST_POINTS = 1200;
  private static final int MOST_PATHS = 60;

  /** Of more paths than that, so many are drawn. */
  private static final int WORST_PATHS = 20;

  /** Of traffic, so many robots of the busiest path are drawn. */
  private static final int PLATOON = 7;

  private Charts() {}

  static List<Picture> of(RunResult result, Recording recording) {
    List<Picture> charts = new ArrayList<>();
    List<Series> shown = recording.all().stream().filter(each -> each.size() > 0).toList();
    String whose = "";
    if (result.traffic().isPresent()) {
      TrafficResult traffic = result.traffic().get();
      charts.add(queue(traffic, result.time()));
      charts.add(delays(traffic));
      Path busiest =
          Collections.max(
                  traffic.byPath().entrySet(),
                  Comparator.comparingInt(each -> each.getValue().arrived()))
              .getKey();
      List<Series> own = shown.stream().filter(each -> each.robot.path().equals(busiest)).toList();
      shown = own.stream().skip(Math.max(0, own.size() - PLATOON) / 2).limit(PLATOON).toList();
      whose = ": " + Text.count(shown.size(), "robot") + " on the busiest path";
    }
    if (!shown.isEmpty()) {
      charts.add(
          overTime(
              "Position over time" + whose, "position (m)", Series.PROGRESS, shown, recording));
      charts.add(
          overTime("Speed over time" + whose, "speed (m/s)", Series.SPEED, shown, recording));
    }
    return charts;
  }

  private static Picture overTime(
      String title, String label, int field, List<Series> all, Recording run) {
    double from = all.stream().mapToLong(Series::first).min().orElse(0) * run.interval();
    double to =
        all.stream().mapToLong(each -> each.first() + each.size()).max().orElse(1) * run.interval();
    DoubleStream values =
        all.stream()
            .flatMapToDouble(
                each ->
                    IntStream.range(0, each.size()).mapToDouble(i -> value(each, i, field, run)));
    Plot plot =
        new Plot(title, new Axis("time (s)", from, to), Axis.covering(label, values), HEIGHT);
    int points = Math.max(60, Math.min(MOST_POINTS, 20 * MOST_POINTS / all.size()));
    // From the last, so that those with a colour of their own lie on top.
    for (int number = all.size() - 1; number >= 0; number--) {
      Series series = all.get(number);
      Pen line = new Pen();
      int every = 1 + series.size() / points;
      for (int i = 0; i < series.size() + every - 1; i += every) {
        int sample = Math.min(i, series.size() - 1);
        line.to(
            plot.x((series.first() + sample) * run.interval()),
            plot.y(value(series, sample, field, run)));
      }
      plot.area.open("g").text("title", series.robot.name());
      stroke(number).draw(plot.area, line);
      plot.area.close();
    }
    for (int number = 0; number < Math.min(all.size(), Ink.STYLES + 1); number++) {
      plot.sheet.keyLine(
          number < Ink.STYLES ? Type.shorten(all.get(number).robot.name()) : "the others",
          stroke(number));
    }
    return plot.finish();
  }

  /** A speed, or the position that a sample's progress stands for. */
  private static double value(Series series, int sample, int field, Recording run) {
    double value = series.get(sample, field) * run.unit;
    return field == Series.PROGRESS ? series.track.positionAt(value) : value;
  }

  private static Stroke stroke(int number) {
    return new Stroke(Ink.colour(number), 1.6, Ink.dashes(number));
  }

  private static Picture queue(TrafficResult traffic, double end) {
    List<TrafficResult.QueueSample> samples = traffic.queue();
    Plot plot =
        new Plot(
            "Queue over time",
            new Axis("time (s)", 0, end),
            Axis.covering(
                "queue (robots)", samples.stream().mapToDouble(TrafficResult.QueueSample::queue)),
            HEIGHT);
    Pen line = new Pen();
    samples.forEach(each -> line.to(plot.x(each.time()), plot.y(each.queue())));
    stroke(0).draw(plot.area, line);
    Stroke mean = new Stroke(Ink.VERMILION, 1.6, "7 3");
    mean.draw(
        plot.area,
        new Pen().to(0, plot.y(traffic.meanQueue())).to(plot.width, plot.y(traffic.meanQueue())));
    plot.sheet.keyLine("arrived and not yet admitted", stroke(0));
    plot.sheet.keyLine("mean", mean);
    return plot.finish();
  }

  private static Picture delays(TrafficResult traffic) {
    Set<Path> worst =
        traffic.byPath().entrySet().stream()
            .sorted(
                Comparator.comparingDouble(
                    each -> -each.getValue().mean() * each.getValue().arrived()))
            .limit(traffic.byPath().size() > MOST_PATHS ? WORST_PATHS : MOST_PATHS)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    List<Map.Entry<Path, Delays>> rows =
        new ArrayList<>(
            traffic.byPath().entrySet().stream()
                .filter(each -> worst.contains(each.getKey()))
                .toList());
    Collections.reverse(rows);
    Plot plot =
        new Plot(
            rows.size() < traffic.byPath().size()
                ? "Delay on the %s paths of %s that lose the most time"
                    .formatted(rows.size(), traffic.byPath().size())
                : "Delay by path",
            Axis.covering("delay (s)", rows.stream().mapToDouble(each -> each.getValue().max())),
            Axis.of("path", rows.stream().map(each -> each.getKey().name()).toList()),
            Math.max(HEIGHT, 19.0 * rows.size()));
    for (int row = 0; row < rows.size(); row++) {
      Delays delays = rows.get(row).getValue();
      bar(plot.area, plot.x(0), plot.x(delays.mean()), plot.y(row));
      tick(plot.area, plot.x(delays.percentile95()), plot.y(row));
      dot(plot.area, plot.x(delays.max()), plot.y(row));
    }
    bar(plot.sheet.key("mean"), 0, 24, 0);
    tick(plot.sheet.key("95 % within"), 12, 0);
    dot(plot.sheet.key("longest"), 12, 0);
    return plot.finish();
  }

  private static void bar(Markup out, double from, double to, double y) {
    out.leaf("rect", "x", from, "y", y - 5, "width", to - from, "height", 10, "fill", Ink.BLUE);
  }

  private static void tick(Markup out, double x, double y) {
    new Stroke(Ink.BLACK, 2).draw(out, new Pen().to(x, y - 6).to(x, y + 6));
  }

  private static void dot(Markup out, double x, double y) {
    out.leaf("circle", "cx", x, "cy", y, "r", 3.5, "fill", Ink.VERMILION);
  }
}
