package giveway.region;

import java.util.ArrayList;
import java.util.List;

/** Boxes that lie apart from each other. One that is added swallows all that it meets. */
final class Extents {
  private final List<Box> boxes = new ArrayList<>();

  void add(Box box) {
    Box grown = box;
    for (int i = boxes.size() - 1; i >= 0; i--) {
      if (boxes.get(i).meets(grown)) {
        grown = grown.union(boxes.remove(i));
        // Having grown, it may meet boxes that it has passed.
        i = boxes.size();
      }
    }
    boxes.add(grown);
  }

  /** Whether one of them holds all of a box. */
  boolean hold(Box box) {
    for (int i = boxes.size() - 1; i >= 0; i--) {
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
