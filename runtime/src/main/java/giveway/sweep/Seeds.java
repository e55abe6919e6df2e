package giveway.sweep;

import giveway.Require;
import java.util.stream.LongStream;

/** The seeds from one to another, both included. */
public record Seeds(long first, long last) {
  /** There must be one seed at least. */
  public Seeds {
    Require.that(first <= last, "The last seed cannot be below the first.");
    Require.that(last - first + 1 > 0, "There are too many seeds to count.");
  }

  /** How many there are. */
  public long count() {
    return last - first + 1;
  }

  LongStream stream() {
    return LongStream.rangeClosed(first, last);
  }
}
