package giveway.region;

import giveway.geometry.Track;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A connected piece of the obstacle region of two whole tracks. A {@link Zone} is what remains of
 * one ahead of two robots' start positions.
 *
 * @param runs a box round each run of patches, which spares most of them a look
 * @param xFirst the frontier when the robot whose position is x goes first
 * @param yFirst the frontier when the other does
 */
record Lobe(List<Patch> patches, List<Box> runs, Box box, Frontier xFirst, Frontier yFirst) {
  private static final int RUN = 32;

  /** Groups the patches of two tracks into lobes. */
  static List<Lobe> connect(List<Patch> patches, Track x, Track y) {
    return PatchGroups.of(patches).stream().map(group -> of(group, x, y)).toList();
  }

  private static Lobe of(List<Patch> patches, Track x, Track y) {
    List<Box> runs =
        IntStream.range(0, (patches.size() + RUN - 1) / RUN)
            .mapToObj(run -> around(run(patches, run).stream().map(patch -> patch.box)))
            .toList();
    return new Lobe(
        patches,
        runs,
        around(runs.stream()),
        Frontier.of(patches).forPathOf(y.length()),
        Frontier.of(transposed(patches)).forPathOf(x.length()));
  }

  private static List<Patch> transposed(List<Patch> patches) {
    return patches.stream().map(Patch::transposed).toList();
  }

  Lobe transposed() {
    return new Lobe(
        transposed(patches),
        runs.stream().map(Box::transposed).toList(),
        box.transposed(),
        yFirst,
        xFirst);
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
    for (int run = 0; run < runs.size(); run++) {
      Box around = runs.get(run);
      if (around.minX() >= x && around.minY() >= y) {
        extent = around.union(extent);
      } else if (around.maxX() > x && around.maxY() > y) {
        for (Patch patch : run(patches, run)) {
          Optional<Patch> part = patch.beyond(x, y);
          extent = part.isPresent() ? part.get().box.union(extent) : extent;
        }
      }
    }
    return Optional.ofNullable(extent);
  }

  private static List<Patch> run(List<Patch> patches, int run) {
    return patches.subList(run * RUN, Math.min(patches.size(), (run + 1) * RUN));
  }

  private static Box around(Stream<Box> boxes) {
    return boxes.reduce(Box::union).orElseThrow();
  }
}
