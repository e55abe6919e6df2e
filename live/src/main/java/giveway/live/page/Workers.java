package giveway.live.page;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Gives each request a daemon thread at once. A client that stalls holds its thread, so when too
 * many are held the oldest is interrupted, which closes its connection.
 */
final class Workers implements Executor, AutoCloseable {
  static final int MOST_AT_ONCE = 32;

  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "giveway-page");
            thread.setDaemon(true);
            return thread;
          });

  /** The threads that have a request, from the one that has had it longest. */
  private final Deque<Thread> busy = new ArrayDeque<>();

  @Override
  public void execute(Runnable request) {
    pool.execute(
        () -> {
          enter();
          try {
            request.run();
          } finally {
            leave();
          }
        });
  }

  private synchronized void enter() {
    if (busy.size() == MOST_AT_ONCE) {
      busy.removeFirst().interrupt();
    }
    busy.addLast(Thread.currentThread());
  }

  private synchronized void leave() {
    busy.remove(Thread.currentThread());
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
