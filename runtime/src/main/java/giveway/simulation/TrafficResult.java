package giveway.simulation;

import static java.util.Objects.requireNonNull;

import giveway.Require;
import giveway.geometry.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** What a run with arrivals gives beyond its {@link RunResult}. */
public final class TrafficResult {
  /** The queue at one time. */
  public record QueueSample(double time, int queue) {}

  private final Map<Path, Delays> byPath;
  private final Map<Path, Double> entryLines;
  private final QueueLog queue;
  private final int waiting;
  private final int brakedInside;

  TrafficResult(
      Map<Path, Delays> byPath,
      Map<Path, Double> entryLines,
      QueueLog queue,
      int waiting,
      int brakedInside) {
    this.byPath = Collections.unmodifiableMap(byPath);
    this.entryLines = entryLines;
    this.queue = queue;
    this.waiting = waiting;
    this.brakedInside = brakedInside;
  }

  /** For each path that has a flow. */
  public Map<Path, Delays> byPath() {
    return byPath;
  }

  /** The first entry line of one of those paths; empty if its robots need no permission. */
  public OptionalDouble entryLine(Path path) {
    Require.that(entryLines.containsKey(path), "No robot of this run arrives on " + path + ".");
    return DoubleStream.of(requireNonNull(entryLines.get(path)))
        .filter(Double::isFinite)
        .findFirst();
  }

  /** How many robots had arrived and were not admitted at their first line, at the end. */
  public int waiting() {
    return waiting;
  }

  /** That number over time, in up to 400 samples that are evenly spaced. */
  public List<QueueSample> queue() {
    return queue.samples();
  }

  /** Over every step. */
  public double meanQueue() {
    return queue.mean();
  }

  /** Over every step. */
  public int maxQueue() {
    return queue.max();
  }

  /** How many robots a behaviour held below full throttle inside the control area. */
  public int brakedInside() {
    return brakedInside;
  }
}
