package giveway.cli.sweep;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionService;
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

  /** The rows that are known already are not run again. */
  public Sweep(List<Variant> variants, Seeds seeds, List<Row> known) {
    this.variants = variants;
    this.seeds = seeds;
    known.forEach(row -> rows.putIfAbsent(row.key(), row));
  }

  private record Task(Variant variant, long seed) {
    Row run() {
      return Row.of(variant.key(seed), variant.simulator().withSeed(seed).run());
    }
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

  /** Runs what is missing. The listener hears of each row as it comes, on the calling thread. */
  public void run(int threads, Consumer<Row> listener) throws InterruptedException {
    List<Task> tasks = missing();
    ExecutorService pool =
        Executors.newFixedThreadPool(threads, new ThreadFactoryBuilder().setDaemon(true).build());
    try {
      CompletionService<Row> finished = new ExecutorCompletionService<>(pool);
      tasks.forEach(task -> requireNonNull(finished.submit(task::run)));
      for (int i = 0; i < tasks.size(); i++) {
        Row row = finished.take().get();
        rows.put(row.key(), row);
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
