package giveway.cli;

import java.io.PrintWriter;
import java.util.function.Supplier;

/** Reports on a long job: in place on a terminal, and in occasional lines elsewhere. */
final class Progress implements AutoCloseable {
  private static final long SECOND = 1_000_000_000;

  private final PrintWriter err;
  private final boolean terminal = Boolean.getBoolean("giveway.terminal");
  private long next = System.nanoTime() + SECOND;
  private int shown;

  Progress(PrintWriter err) {
    this.err = err;
  }

  /** A bar and a percentage, to be followed by a few words. */
  static String bar(double share) {
    int percent = (int) (100 * share);
    return "[" + "#".repeat(percent / 4) + ".".repeat(25 - percent / 4) + "] " + percent + " %  ";
  }

  /** Cheap enough to call very often; the text is asked for only when it is due. */
  void show(Supplier<String> text) {
    long now = System.nanoTime();
    if (now - next < 0) {
      return;
    }
    next = now + (terminal ? SECOND / 5 : 5 * SECOND);
    String line = text.get();
    if (terminal) {
      err.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
      shown = line.length();
    } else {
      err.println(line);
    }
    err.flush();
  }

  void showOnATerminal(Supplier<String> text) {
    if (terminal) {
      show(text);
    }
  }

  @Override
  public void close() {
    if (shown > 0) {
      err.print("\r" + " ".repeat(shown) + "\r");
      err.flush();
    }
  }
}
