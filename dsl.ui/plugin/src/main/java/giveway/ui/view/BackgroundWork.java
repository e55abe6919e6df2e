package giveway.ui.view;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import giveway.ui.Plugin;
import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Does the slow work of a view on a thread of its own. Each task cancels the one before. */
final class BackgroundWork {
  private final ExecutorService worker =
      Executors.newSingleThreadExecutor(
          new ThreadFactoryBuilder().setDaemon(true).setNameFormat("Giveway pictures").build());
  private final Control owner;
  private final Consumer<String> refusals;
  private Future<?> pending = CompletableFuture.completedFuture(true);
  private long latest;

  /** It is for the user interface's thread, and gives results and refusals there. */
  BackgroundWork(Control owner, Consumer<String> refusals) {
    this.owner = owner;
    this.refusals = refusals;
    owner.addDisposeListener(event -> worker.shutdownNow());
  }

  /** Drops the task in hand, and its result. */
  void cancel() {
    pending.cancel(true);
    latest++;
  }

  <T> void make(Callable<T> work, Consumer<T> then) {
    cancel();
    long version = latest;
    pending =
        worker.submit(
            () -> {
              try {
                T result = work.call();
                deliver(version, () -> then.accept(result));
              } catch (CancellationException | ClosedByInterruptException overtaken) {
                Thread.currentThread().interrupt();
              } catch (IllegalArgumentException | IOException refusal) {
                deliver(version, () -> refusals.accept(String.valueOf(refusal.getMessage())));
              } catch (Exception failure) {
                Plugin.log(failure);
              }
            });
  }

  private void deliver(long version, Runnable action) {
    Display.getDefault()
        .asyncExec(
            () -> {
              if (!owner.isDisposed() && version == latest) {
                action.run();
              }
            });
  }
}
