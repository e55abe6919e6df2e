package giveway.region;

import giveway.geometry.Convex;

/** Outlines, one cell at a time, where two convex parts overlap. Not thread-safe. */
interface Contact {
  /** What is known of a cell. */
  enum Outcome {
    /** The parts at most touch, anywhere in the cell. */
    APART,
    /** The window holds every overlap, and little else. */
    OUTLINED,
    /** The window holds every overlap, but the cell is too large to say more. */
    ROUGH,
    /** The same, but all that is rough in it are edges along which y falls as x grows. */
    ROUGH_BETWEEN_FRONTIERS
  }

  /** The contact of two parts. The first may be a disc only if the second is one too. */
  static Contact of(Convex partA, Convex partB, Precision.Detail detail) {
    return partB.isDisc()
        ? new DiscContact(partA, partB)
        : new PolygonContact(partA, partB, detail != Precision.Detail.OUTLINE);
  }

  /** Cuts from the window, which starts as the whole cell, what is proven free of overlap. */
  Outcome outline(Cell cell, Window window);

  /**
   * Cuts a window, which starts as the whole cell, down to where the parts surely overlap in the
   * cell that was last found rough. It may leave nothing although they do.
   */
  default void keepSureOverlap(Window window) {
    window.keep(1, 0, 0);
  }
}
