package giveway.report;

import giveway.Text;
import giveway.simulation.RunResult;
import giveway.simulation.Stall;
import giveway.simulation.TrafficResult;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lines that a run with arrivals adds to its report. */
final class TrafficReport {
  private static final int QUEUE_POINTS = 10;
  private static final int MOST_OF_A_KIND = 6;

  private TrafficReport() {}

  static String of(RunResult result, TrafficResult traffic) {
    Table paths =
        new Table().row("path", "entry line", "arrived", "through", "mean delay", "95 %", "max");
    traffic
        .byPath()
        .forEach(
            (path, delays) ->
                paths.row(
                    path.name(),
                    traffic.entryLine(path).stream()
                        .mapToObj(Text::metres)
                        .findFirst()
                        .orElse("none"),
                    Integer.toString(delays.arrived()),
                    Integer.toString(delays.exited()),
                    Text.seconds(delays.mean()),
                    Text.seconds(delays.percentile95()),
                    Text.seconds(delays.max())));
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
            paths + stalls(result.stalls()));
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
