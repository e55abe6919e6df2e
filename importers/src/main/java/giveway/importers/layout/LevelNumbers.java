package giveway.importers.layout;

import giveway.Internal;
import giveway.importers.input.Place;

/** Numbers the floors of a file within the range of levels that a scenario has. */
@Internal
public final class LevelNumbers {
  private static final int HIGHEST = 31;

  private LevelNumbers() {}

  /** The level of the lowest of so many floors: zero, unless the highest would then not fit. */
  public static int lowest(int floors, Place source) {
    source.require(
        floors <= 2 * HIGHEST + 1, "There are " + floors + " levels, and 63 is the limit.");
    return Math.min(0, HIGHEST + 1 - floors);
  }
}
