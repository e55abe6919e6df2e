package giveway.cli.sweep;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import giveway.LimitException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs every variant with every seed. A row depends on nothing but its variant and its seed. */
public final class Sweep {
  private final List<Variant> variants;
  private final Seeds seeds;
  private final Map<Row.Key, Row> rows = new LinkedHashMap<>();
  private final Queue<Stopped> stopped = new ConcurrentLinkedQueue<>();

  /** The rows that are known already are not run again. */
  public Sweep(List<Variant> variants, Seeds seeds, List<Row> known) {
    this.variants = variants;
    this.seeds = seeds;
    known.forEach(row -> rows.putIfAbsent(row.key(), row));
  }

  /** A run that a limit stopped. It has no row. */
  public record Stopped(Variant variant, long seed, String reason) {}

  private record Task(Variant variant, long seed) {}

  private Optional<Row> attempt(Task task) {
    try {
      return Optional.of(
          Row.of(task.variant.key(task.seed), task.variant.simulator().withSeed(task.seed).run()));
    } catch (LimitException tooLong) {
      stopped.add(new Stopped(task.variant, task.seed, String.valueOf(tooLong.getMessage())));
      return Optional.empty();
    }
  }

  /** By variant, and then by seed. */
  public List<Stopped> stopped() {
    return stopped.stream()
        .sorted(
            Comparator.<Stopped>comparingInt(each -> variants.indexOf(each.variant))
                .thenComparingLong(Stopped::seed))
        .toList();
  }

  private List<Task> missing() {
    return variants.stream()
        .flatMap(variant -> seeds.stream().mapToObj(seed -> new Task(variant, seed)))
        .filter(task -> !rows.containsKey(task.variant.key(task.seed)))
        .toList();
  }

  public int remaining() {
    return missing().size();
  }

  /** Runs what is missing. The listener hears of each run as it ends, on the calling thread. */
  public void run(int threads, Consumer<Optional<Row>> listener) throws InterruptedException {
    List<Task> tasks = missing();
    ExecutorService pool =
        Executors.newFixedThreadPool(threads, new ThreadFactoryBuilder().setDaemon(true).build());
    try {
      CompletionService<Optional<Row>> finished = new ExecutorCompletionService<>(pool);
      tasks.forEach(task -> requireNonNull(finished.submit(() -> attempt(task))));
      for (int i = 0; i < tasks.size(); i++) {
        Optional<Row> row = finished.take().get();
        row.ifPresent(each -> rows.put(each.key(), each));
        listener.accept(row);
      }
    } catch (ExecutionException failure) {
      Throwables.throwIfUnchecked(requireNonNull(failure.getCause()));
      throw new IllegalStateException(failure);
    } finally {
      pool.shutdownNow();
    }
  }

  /** The finished rows of a variant, by seed. */
  public List<Row> rows(Variant variant) {
    return seeds.stream()
        .mapToObj(seed -> rows.get(variant.key(seed)))
        .filter(Objects::nonNull)
        .toList();
  }

  /** Every row, known ones from outside this sweep included: by variant, and then by seed. */
  public List<Row> allRows() {
    Map<Row.Key, Integer> places = new HashMap<>();
    Stream.concat(
            variants.stream().map(variant -> variant.key(0)),
            rows.keySet().stream().map(Sweep::seedless))
        .forEach(key -> places.putIfAbsent(key, places.size()));
    return rows.values().stream()
        .sorted(
            Comparator.<Row>comparingInt(row -> places.getOrDefault(seedless(row.key()), 0))
                .thenComparingLong(row -> row.key().seed()))
        .toList();
  }

  private static Row.Key seedless(Row.Key key) {
    return new Row.Key(key.simulation(), key.values(), 0);
  }

  /** One for each variant. */
  public List<Summary> summaries() {
    return variants.stream().map(variant -> new Summary(variant, rows(variant))).toList();
  }
}
