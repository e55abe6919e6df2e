package giveway.region;

import java.util.List;
import java.util.Optional;

/**
 * A connected piece of the obstacle region of two whole tracks. A {@link Zone} is what remains of
 * one ahead of two robots' start positions.
 *
 * @param xFirst the frontier when the robot whose position is x goes first
 * @param yFirst the frontier when the other does
 */
record Lobe(List<Patch> patches, Box box, Frontier xFirst, Frontier yFirst) {
  /** Groups patches into lobes. */
  static List<Lobe> connect(List<Patch> patches) {
    return PatchGroups.of(patches).stream().map(Lobe::of).toList();
  }

  private static Lobe of(List<Patch> patches) {
    Box box = patches.stream().map(patch -> patch.box).reduce(Box::union).orElseThrow();
    return new Lobe(patches, box, Frontier.of(patches), Frontier.of(transposed(patches)));
  }

  private static List<Patch> transposed(List<Patch> patches) {
    return patches.stream().map(Patch::transposed).toList();
  }

  Lobe transposed() {
    return new Lobe(transposed(patches), box.transposed(), yFirst, xFirst);
  }

  /** Whether one order or the other can be kept from these positions. */
  boolean canBePassedFrom(double x, double y) {
    return xFirst.allows(x, y) || yFirst.allows(y, x);
  }

  /** The patches, cut down to what lies at or beyond both positions. */
  List<Patch> beyond(double x, double y) {
    return patches.stream().flatMap(patch -> patch.beyond(x, y).stream()).toList();
  }

  /** The extent of what lies beyond both positions, if anything does. */
  Optional<Box> extentBeyond(double x, double y) {
    if (box.maxX() <= x || box.maxY() <= y) {
      return Optional.empty();
    }
    if (box.minX() >= x && box.minY() >= y) {
      return Optional.of(box);
    }
    Box extent = null;
    for (Patch patch : patches) {
      if (extent == null || !extent.holds(patch.box, x, y)) {
        Optional<Patch> part = patch.beyond(x, y);
        if (part.isPresent()) {
          extent = extent == null ? part.get().box : extent.union(part.get().box);
        }
      }
    }
    return Optional.ofNullable(extent);
  }
}
