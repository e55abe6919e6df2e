package giveway.dsl.ide.lsp;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/** The threads that compute answers, so that edits and cancellations keep coming in. */
final class Workers implements AutoCloseable {
  private final ExecutorService threads =
      Executors.newFixedThreadPool(
          Math.max(4, Runtime.getRuntime().availableProcessors()),
          work -> daemon(work, "Giveway request"));

  static Thread daemon(Runnable work, String name) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  /** Cancelling the result interrupts the work, or keeps it from starting. */
  CompletableFuture<?> start(Callable<? extends @Nullable Object> work) {
    Result result = new Result();
    result.task =
        threads.submit(
            () -> {
              try {
                result.complete(work.call());
              } catch (Exception | Error failure) {
                result.completeExceptionally(failure);
              }
            });
    return result;
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }

  private static final class Result extends CompletableFuture<@Nullable Object> {
    private volatile @Nullable Future<?> task;

    @Override
    public boolean cancel(boolean interrupt) {
      // The result goes first, because interrupted work may return a partial answer.
      boolean cancelled = super.cancel(interrupt);
      Future<?> running = task;
      if (running != null) {
        running.cancel(true);
      }
      return cancelled;
    }
  }
}
