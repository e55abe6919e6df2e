package giveway.region;

import java.util.ArrayList;
import java.util.List;

/**
 * Boxes that stand for parts of a region. Boxes that meet become one, as long as that stays narrow:
 * the box of a long lane would swallow the zone in which the lane crosses itself.
 */
final class Extents {
  /** Neighbouring cells are traced one after another, so only the latest boxes are looked at. */
  private static final int LATEST = 8;

  private final List<Box> boxes = new ArrayList<>();
  private final double widest;

  /** The shorter side of a box may be so long at most. */
  Extents(double widest) {
    this.widest = widest;
  }

  /** Returns false, and adds nothing, if the box is too wide. */
  boolean add(Box box) {
    if (!isNarrow(box)) {
      return false;
    }
    Box grown = box;
    for (int i = boxes.size() - 1, oldest = Math.max(0, boxes.size() - LATEST); i >= oldest; i--) {
      if (boxes.get(i).meets(grown) && isNarrow(grown.union(boxes.get(i)))) {
        grown = grown.union(boxes.remove(i));
      }
    }
    return boxes.add(grown);
  }

  private boolean isNarrow(Box box) {
    return box.maxX() - box.minX() <= widest || box.maxY() - box.minY() <= widest;
  }

  /** Whether one of the latest boxes holds all of this one. */
  boolean hold(Box box) {
    for (int i = boxes.size() - 1; i >= Math.max(0, boxes.size() - LATEST); i--) {
      if (boxes.get(i).holds(box)) {
        return true;
      }
    }
    return false;
  }

  List<Box> boxes() {
    return boxes;
  }
}
