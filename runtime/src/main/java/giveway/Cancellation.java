package giveway;

import java.util.concurrent.CancellationException;

/** Lets an editor abandon an analysis that the next keystroke has made pointless. */
@Internal
public final class Cancellation {
  private Cancellation() {}

  /** Throws a {@link CancellationException} if the thread has been interrupted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
