package giveway.report;

import giveway.Text;
import giveway.geometry.Path;
import giveway.simulation.Delays;
import giveway.simulation.RunResult;
import giveway.simulation.Stall;
import giveway.simulation.TrafficResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines that a run with arrivals adds to its report. */
final class TrafficReport {
  private static final int QUEUE_POINTS = 10;
  private static final int MOST_OF_A_KIND = 6;
  private static final int MOST_PATHS = 30;

  private TrafficReport() {}

  static String of(RunResult result, TrafficResult traffic) {
    List<TrafficResult.QueueSample> samples = traffic.queue();
    String overTime =
        IntStream.rangeClosed(1, samples.isEmpty() ? 0 : QUEUE_POINTS)
            .mapToObj(
                tenth -> " " + samples.get((samples.size() - 1) * tenth / QUEUE_POINTS).queue())
            .collect(Collectors.joining());
    return "  throughput: %s per h; %s braked inside the control area\n  queue: mean %s, max %s, %s at the end; by tenths of the run:%s\n%s"
        .formatted(
            Text.fixed(result.throughput() * 3600, 0),
            Text.count(traffic.brakedInside(), "robot"),
            Text.fixed(traffic.meanQueue(), 1),
            traffic.maxQueue(),
            traffic.waiting(),
            overTime,
            paths(traffic) + stalls(result.stalls()));
  }

  /** Of many paths, it lists those on which the most time is lost, the worst first. */
  private static String paths(TrafficResult traffic) {
    List<Map.Entry<Path, Delays>> rows = new ArrayList<>(traffic.byPath().entrySet());
    int leftOut = Math.max(0, rows.size() - MOST_PATHS);
    if (leftOut > 0) {
      rows.sort(
          Comparator.comparingDouble(row -> -row.getValue().mean() * row.getValue().arrived()));
    }
    Table table =
        new Table().row("path", "entry line", "arrived", "through", "mean delay", "95 %", "max");
    for (Map.Entry<Path, Delays> row : rows.subList(0, rows.size() - leftOut)) {
      Delays delays = row.getValue();
      table.row(
          row.getKey().name(),
          traffic.entryLine(row.getKey()).stream()
              .mapToObj(Text::metres)
              .findFirst()
              .orElse("none"),
          Integer.toString(delays.arrived()),
          Integer.toString(delays.exited()),
          Text.seconds(delays.mean()),
          Text.seconds(delays.percentile95()),
          Text.seconds(delays.max()));
    }
    return table
        + (leftOut > 0
            ? "  Those are the %s paths of %s on which the most time is lost; --json has the other %s too.\n"
                .formatted(MOST_PATHS, rows.size(), leftOut)
            : "");
  }

  private static String stalls(List<Stall> stalls) {
    if (stalls.isEmpty()) {
      return "";
    }
    Table table = new Table();
    // Some of those that are the cause, and some of those that wait for them.
    stalls.stream()
        .collect(Collectors.partitioningBy(stall -> stall.waitsFor().isPresent()))
        .values()
        .stream()
        .flatMap(kind -> kind.stream().limit(MOST_OF_A_KIND))
        .forEach(stall -> table.row(stall.robot().name(), RunReport.fate(stall)));
    return "  %s on the scene can never move again, nor can any that queue behind off it. Among them:\n%s"
        .formatted(Text.count(stalls.size(), "robot"), table);
  }
}
