package giveway.region;

import java.util.List;
import java.util.Optional;

/** The patches that together cover a lobe, one at least. */
final class Cover {
  private static final int RUN = 32;

  private final List<Patch> patches;

  /** A box round each run of patches, which spares most of them a look. */
  private final Box[] runs;

  final Box box;

  Cover(List<Patch> patches) {
    this.patches = patches;
    runs = new Box[(patches.size() + RUN - 1) / RUN];
    for (int i = 0; i < patches.size(); i++) {
      runs[i / RUN] = patches.get(i).box.union(runs[i / RUN]);
    }
    Box all = runs[0];
    for (Box run : runs) {
      all = all.union(run);
    }
    box = all;
  }

  int size() {
    return patches.size();
  }

  /** The patches, cut down to what lies at or beyond both positions. */
  List<Patch> beyond(double x, double y) {
    return patches.stream().flatMap(patch -> patch.beyond(x, y).stream()).toList();
  }

  /** The extent of what lies beyond both positions, if anything does. */
  Optional<Box> extentBeyond(double x, double y) {
    Box extent = null;
    for (int run = 0; run < runs.length; run++) {
      Box around = runs[run];
      if (around.minX() >= x && around.minY() >= y) {
        extent = around.union(extent);
      } else if (around.maxX() > x && around.maxY() > y) {
        for (Patch patch : patches.subList(run * RUN, Math.min(patches.size(), (run + 1) * RUN))) {
          Optional<Patch> part = patch.beyond(x, y);
          extent = part.isPresent() ? part.get().box.union(extent) : extent;
        }
      }
    }
    return Optional.ofNullable(extent);
  }
}
