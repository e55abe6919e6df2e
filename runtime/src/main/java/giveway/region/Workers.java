package giveway.region;

import giveway.Cancellation;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Shares out jobs of very different sizes among all cores, in order. */
final class Workers {
  private Workers() {}

  /** Returns when all are done. After a failure or an interrupt, no further job is begun. */
  static <T> void run(List<T> jobs, Consumer<T> work) {
    Thread caller = Thread.currentThread();
    AtomicInteger next = new AtomicInteger();
    IntStream.range(0, Math.min(jobs.size(), Runtime.getRuntime().availableProcessors()))
        .parallel()
        .forEach(
            worker -> {
              try {
                for (int job = next.getAndIncrement();
                    job < jobs.size() && !caller.isInterrupted();
                    job = next.getAndIncrement()) {
                  work.accept(jobs.get(job));
                }
              } finally {
                next.set(jobs.size());
              }
            });
    Cancellation.check();
  }
}
