package giveway.region;

import giveway.LimitException;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Bounds the memory that the regions of one scenario take. Thread-safe. */
final class Budget {
  /** A patch takes about 200 bytes. */
  static final int MOST_PATCHES = 800_000;

  /** What a region with a lobe takes beyond its patches, counted in patches. */
  private static final int PER_LOBE = 4;

  private final AtomicLong patches = new AtomicLong();

  void spend(List<Lobe> lobes) {
    check(
        patches.addAndGet(
            lobes.stream().mapToLong(lobe -> PER_LOBE + lobe.patches().size()).sum()));
  }

  /** Fails if so many patches are too many. */
  static void check(long count) {
    if (count > MOST_PATCHES) {
      throw new LimitException(
          "The conflicts are too many or too intricate: their regions may have 800,000 pieces at most.\n"
              + "Use fewer different paths and models, or paths that wind less beside each other.");
    }
  }
}
