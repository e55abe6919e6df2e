package giveway.region;

import giveway.geometry.Track;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * A connected piece of the obstacle region of two whole tracks. A {@link Zone} is what remains of
 * one ahead of two robots' start positions.
 *
 * @param cover gives its patches, which may have to be traced again
 * @param mirrored whether the patches have x and y the other way round
 * @param xFirst the frontier when the robot whose position is x goes first
 * @param yFirst the frontier when the other does
 */
record Lobe(Supplier<Cover> cover, boolean mirrored, Box box, Frontier xFirst, Frontier yFirst) {
  /** Groups the patches of two tracks into lobes. */
  static List<Lobe> connect(List<Patch> patches, Track x, Track y) {
    List<Lobe> lobes = new ArrayList<>(1);
    for (List<Patch> group : PatchGroups.of(patches)) {
      Cover cover = new Cover(group);
      lobes.add(
          new Lobe(
              () -> cover,
              /* mirrored= */ false,
              cover.box,
              Frontier.of(group, /* xFirst= */ true).forPathOf(y.length()),
              Frontier.of(group, /* xFirst= */ false).forPathOf(x.length())));
    }
    return lobes;
  }

  Lobe transposed() {
    return new Lobe(cover, !mirrored, box.transposed(), /* xFirst= */ yFirst, /* yFirst= */ xFirst);
  }

  /** The same lobe with another source of the same patches. */
  Lobe coveredBy(Supplier<Cover> source) {
    return new Lobe(source, mirrored, box, xFirst, yFirst);
  }

  /** Whether one order or the other can be kept from these positions. */
  boolean canBePassedFrom(double x, double y) {
    return xFirst.allows(x, y) || yFirst.allows(y, x);
  }

  /** The patches, cut down to what lies at or beyond both positions. */
  List<Patch> beyond(double x, double y) {
    return mirrored
        ? transposed().beyond(/* x= */ y, /* y= */ x).stream().map(Patch::transposed).toList()
        : cover.get().beyond(x, y);
  }

  /** The extent of what lies beyond both positions, if anything does. */
  Optional<Box> extentBeyond(double x, double y) {
    if (box.maxX() <= x || box.maxY() <= y) {
      return Optional.empty();
    }
    if (box.minX() >= x && box.minY() >= y) {
      return Optional.of(box);
    }
    return mirrored
        ? transposed().extentBeyond(/* x= */ y, /* y= */ x).map(Box::transposed)
        : cover.get().extentBeyond(x, y);
  }
}
