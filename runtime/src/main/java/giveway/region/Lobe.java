package giveway.region;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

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
    List<Patch> sorted = new ArrayList<>(patches);
    sorted.sort(Comparator.comparingDouble(patch -> patch.box.minX()));
    int[] parents = IntStream.range(0, sorted.size()).toArray();
    for (int i = 0; i < sorted.size(); i++) {
      Patch patch = sorted.get(i);
      double reach = patch.box.maxX() + Tolerances.ROUNDING;
      int own = root(parents, i);
      for (int j = i + 1; j < sorted.size() && sorted.get(j).box.minX() <= reach; j++) {
        int other = root(parents, j);
        if (other != own && patch.meets(sorted.get(j))) {
          parents[other] = own;
        }
      }
    }
    Map<Integer, List<Patch>> groups = new LinkedHashMap<>();
    for (int i = 0; i < sorted.size(); i++) {
      groups.computeIfAbsent(root(parents, i), unused -> new ArrayList<>()).add(sorted.get(i));
    }
    return groups.values().stream().map(Lobe::of).toList();
  }

  /** Union-find on an array: this loop is too hot for JGraphT's, which is built on maps. */
  private static int root(int[] parents, int index) {
    int at = index;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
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
