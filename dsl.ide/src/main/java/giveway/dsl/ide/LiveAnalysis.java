package giveway.dsl.ide;

import giveway.dsl.files.FileContext;
import giveway.dsl.files.TextSource;
import giveway.dsl.validation.Compilation;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Compiles a document in the background as it is typed. Each new text cancels the work before. */
public final class LiveAnalysis implements AutoCloseable {
  /** Long enough for a burst of keystrokes to count as one. */
  private static final long PAUSE_MILLIS = 30;

  private final BiConsumer<String, Compilation> listener;
  private final Consumer<RuntimeException> failures;
  private final ScheduledExecutorService worker =
      Executors.newSingleThreadScheduledExecutor(
          work -> {
            Thread thread = new Thread(work, "Giveway analysis");
            thread.setDaemon(true);
            return thread;
          });
  private Future<?> pending = CompletableFuture.completedFuture(true);
  private long latest;
  private final FileContext context;
  private Optional<String> lastText = Optional.empty();

  /** Every other file that an analysis has asked for, whether it was there or not. */
  private final Set<Path> asked = ConcurrentHashMap.newKeySet();

  /** For a document that is in no file. */
  public LiveAnalysis(
      BiConsumer<String, Compilation> listener, Consumer<RuntimeException> failures) {
    this(FileContext.NONE, listener, failures);
  }

  /** The listener gets a text and its compilation, on the worker's thread. It must not block. */
  public LiveAnalysis(
      FileContext context,
      BiConsumer<String, Compilation> listener,
      Consumer<RuntimeException> failures) {
    this.listener = listener;
    this.failures = failures;
    TextSource noted =
        file -> {
          asked.add(file);
          return context.texts().read(file);
        };
    this.context = new FileContext(context.file(), noted, context.neighbours());
  }

  /** Analyses the document again if it uses a file that has changed, come or gone. */
  public void fileChanged(Path file) {
    if (asked.stream()
        .anyMatch(each -> FileContext.identity(each).startsWith(FileContext.identity(file)))) {
      again();
    }
  }

  private synchronized void again() {
    lastText.ifPresent(this::update);
  }

  /** Returns at once. */
  public synchronized void update(String text) {
    pending.cancel(true);
    lastText = Optional.of(text);
    long version = ++latest;
    if (!worker.isShutdown()) {
      pending = worker.schedule(() -> analyse(text, version), PAUSE_MILLIS, TimeUnit.MILLISECONDS);
    }
  }

  private void analyse(String text, long version) {
    try {
      deliver(text, WayServices.get().compile(text, context), version);
    } catch (CancellationException overtaken) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException failure) {
      failures.accept(failure);
    }
  }

  private synchronized void deliver(String text, Compilation compilation, long version) {
    if (version == latest) {
      listener.accept(text, compilation);
    }
  }

  @Override
  public synchronized void close() {
    latest++;
    worker.shutdownNow();
  }
}
