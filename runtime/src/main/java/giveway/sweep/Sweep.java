package giveway.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.LimitException;
import giveway.Require;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Runs every variant with every seed. A row depends on nothing but its variant and its seed. The
 * runs use several threads, but the sweep itself is for one.
 */
public final class Sweep {
  private static final long MOST_RUNS = 1_000_000;

  /** Decodes a log. */
  @Internal
  public interface Opener {
    Reader open(Path file) throws IOException;
  }

  private record Task(Variant variant, long seed) {}

  private final List<Variant> variants;
  private final Seeds seeds;
  private final Rows rows = new Rows();
  private SweepFile file = new SweepFile(null, new Log(List.of(), "", /* fleets= */ false));
  private int threads = Runtime.getRuntime().availableProcessors();
  private IntConsumer progress = done -> {};

  private Sweep(List<Variant> variants, Seeds seeds) {
    this.variants = List.copyOf(variants);
    this.seeds = seeds;
  }

  /**
   * Prepares a sweep. The variants must set the same names in the same order, and differ in their
   * simulation's name or in a value.
   *
   * @throws LimitException if it would make more than 1,000,000 runs
   */
  public static Sweep of(List<Variant> variants, Seeds seeds) {
    if (variants.size() * (double) seeds.count() > MOST_RUNS) {
      throw new LimitException(
          "A sweep makes 1,000,000 runs at most. Split the seeds into ranges.");
    }
    Require.that(
        variants.stream().map(Variant::names).distinct().count() <= 1,
        "The variants of a sweep must set the same names, in the same order.");
    Require.that(
        variants.stream().map(variant -> variant.key(0)).distinct().count() == variants.size(),
        "Two variants have the same simulation name and the same values.");
    return new Sweep(variants, seeds);
  }

  /** Sets how many runs go on at once; one for each core by default. */
  public Sweep threads(int count) {
    Require.that(count >= 1, "A sweep needs one thread at least.");
    threads = count;
    return this;
  }

  /**
   * Writes each row to a CSV file as its run ends. The rows that the file holds already are read
   * now, and are not run again.
   *
   * @param identity any text that changes whenever the rows would, such as the scenario's version
   * @throws IllegalArgumentException if the file holds anything but rows with this identity and
   *     these names; it is then left alone
   * @throws java.io.UncheckedIOException if the file cannot be read
   */
  public Sweep log(Path csv, String identity) {
    return log(csv, identity, each -> new InputStreamReader(Files.newInputStream(each), UTF_8));
  }

  /** The same, for a file that may not be in UTF-8. */
  @Internal
  public Sweep log(Path csv, String identity, Opener opener) {
    List<String> names = variants.isEmpty() ? List.of() : variants.get(0).names();
    names.forEach(Log::requirePlain);
    variants.forEach(variant -> Log.requirePlain(variant.simulation()));
    boolean fleets = variants.stream().anyMatch(Variant::hasFleets);
    List<Row> known = new SweepFile(csv, new Log(names, identity, fleets)).read(opener);
    known.forEach(rows::add);
    file =
        new SweepFile(
            csv, new Log(names, identity, fleets || known.stream().anyMatch(Row::hasFleets)));
    return this;
  }

  /** After each run, tells a listener how many are done. It is called on the sweep's own thread. */
  public Sweep onProgress(IntConsumer listener) {
    progress = listener;
    return this;
  }

  /** How many runs the whole sweep has. */
  public int size() {
    return (int) (variants.size() * seeds.count());
  }

  /** How many runs have no row yet. */
  public int remaining() {
    return missing().size();
  }

  private List<Task> missing() {
    return variants.stream()
        .flatMap(variant -> seeds.stream().mapToObj(seed -> new Task(variant, seed)))
        .filter(task -> !rows.has(task.variant, task.seed))
        .toList();
  }

  /**
   * Runs what is missing.
   *
   * @throws java.io.UncheckedIOException if the log cannot be written
   * @throws CancellationException if the thread is interrupted; the log keeps the finished rows
   */
  public SweepResult run() {
    Queue<SweepResult.Stopped> stopped = new ConcurrentLinkedQueue<>();
    try (SweepFile.Appender log = file.append(rows.inOrder(variants))) {
      runMissing(log, stopped::add);
    }
    file.finish(rows.inOrder(variants));
    return new SweepResult(
        variants.stream()
            .map(variant -> new Summary(variant, rows.of(variant, seeds)))
            .filter(summary -> !summary.rows().isEmpty())
            .toList(),
        stopped.stream()
            .sorted(
                Comparator.<SweepResult.Stopped>comparingInt(
                        each -> variants.indexOf(each.variant()))
                    .thenComparingLong(SweepResult.Stopped::seed))
            .toList());
  }

  private void runMissing(SweepFile.Appender log, Consumer<SweepResult.Stopped> stopped) {
    List<Task> tasks = missing();
    ExecutorService pool = Executors.newFixedThreadPool(threads, Sweep::daemon);
    try {
      CompletionService<Optional<Row>> finished = new ExecutorCompletionService<>(pool);
      tasks.forEach(task -> requireNonNull(finished.submit(() -> attempt(task, stopped))));
      for (int left = tasks.size() - 1; left >= 0; left--) {
        Optional<Row> row = finished.take().get();
        row.ifPresent(rows::add);
        row.ifPresent(log::add);
        progress.accept(size() - left);
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("The sweep was interrupted.");
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw failure.getCause() instanceof RuntimeException unchecked
          ? unchecked
          : new IllegalStateException(failure);
    } finally {
      pool.shutdownNow();
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "giveway-sweep");
    thread.setDaemon(true);
    return thread;
  }

  private static Optional<Row> attempt(Task task, Consumer<SweepResult.Stopped> stopped) {
    try {
      return Optional.of(
          Row.of(task.variant.key(task.seed), task.variant.simulator().withSeed(task.seed).run()));
    } catch (LimitException tooLong) {
      stopped.accept(
          new SweepResult.Stopped(task.variant, task.seed, String.valueOf(tooLong.getMessage())));
      return Optional.empty();
    }
  }
}
