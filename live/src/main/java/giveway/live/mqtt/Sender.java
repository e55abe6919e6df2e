package giveway.live.mqtt;

import giveway.live.vda.Message;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Sends on a thread of its own, so that a broker which takes nothing cannot hold up the server.
 * Reliable messages wait for a broker that is lost; the others are dropped, and the server repeats
 * what matters of them.
 */
public final class Sender implements AutoCloseable {
  private static final int MOST_WAITING = 50_000;
  private static final long RETRY_MILLIS = 200;
  private static final long FAREWELL_MILLIS = 2000;

  private final Lane plain;
  private final Lane reliable;

  /** A queue, and the thread that empties it in order. */
  private static final class Lane {
    final BlockingQueue<Message> queue = new LinkedBlockingQueue<>(MOST_WAITING);
    final Thread thread;
    volatile boolean ending;

    Lane(String name, Predicate<Message> delivery) {
      thread = new Thread(() -> run(delivery), name);
      thread.setDaemon(true);
      thread.start();
    }

    private void run(Predicate<Message> delivery) {
      try {
        while (!ending || !queue.isEmpty()) {
          Message next = queue.poll(RETRY_MILLIS / 4, TimeUnit.MILLISECONDS);
          while (next != null && !delivery.test(next)) {
            Thread.sleep(RETRY_MILLIS);
          }
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }

    void end() {
      ending = true;
      try {
        thread.join(FAREWELL_MILLIS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      thread.interrupt();
    }
  }

  public Sender(Connection connection) {
    plain =
        new Lane(
            "orders",
            message -> {
              connection.send(message);
              return true;
            });
    reliable =
        new Lane(
            "answers",
            message ->
                connection.publish(message).completeOnTimeout(false, 10, TimeUnit.SECONDS).join());
  }

  /** Returns whether there was room for it. */
  public boolean offer(Message message) {
    return (message.reliable() ? reliable : plain).queue.offer(message);
  }

  /** Waits a little for what has not been sent. */
  @Override
  public void close() {
    plain.end();
    reliable.end();
  }
}
