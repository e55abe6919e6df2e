package giveway.region;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds which patches hang together. Patches come in the order of their tracing, in which
 * neighbours in the list are mostly neighbours in the plane, so a tree of boxes over runs of the
 * list finds the pairs that meet without any sorting.
 */
final class PatchGroups {
  private final List<Patch> patches;

  /** Union-find on an array: this is too hot for JGraphT's, which is built on maps. */
  private final int[] parents;

  /** A run of the list. One that is known to be connected stands for all its patches. */
  private record Run(int first, Box box, boolean connected, List<Run> halves) {}

  private PatchGroups(List<Patch> patches) {
    this.patches = patches;
    parents = new int[patches.size()];
    for (int i = 0; i < parents.length; i++) {
      parents[i] = i;
    }
  }

  static Collection<List<Patch>> of(List<Patch> patches) {
    if (patches.isEmpty()) {
      return List.of();
    }
    PatchGroups finder = new PatchGroups(patches);
    if (finder.join(0, patches.size()).connected) {
      return List.of(patches);
    }
    Map<Integer, List<Patch>> groups = new LinkedHashMap<>();
    for (int i = 0; i < patches.size(); i++) {
      groups.computeIfAbsent(finder.root(i), unused -> new ArrayList<>()).add(patches.get(i));
    }
    return groups.values();
  }

  private Run join(int from, int to) {
    if (to - from == 1) {
      return new Run(from, patches.get(from).box, true, List.of());
    }
    Run first = join(from, (from + to) / 2);
    Run second = join((from + to) / 2, to);
    link(first, second);
    int root = root(from);
    int same = from + 1;
    while (same < to && root(same) == root) {
      same++;
    }
    return new Run(from, first.box.union(second.box), same == to, List.of(first, second));
  }

  private void link(Run a, Run b) {
    if (!a.box.meets(b.box) || (a.connected && b.connected && root(a.first) == root(b.first))) {
      return;
    }
    if (!a.halves.isEmpty()) {
      link(b, a.halves.get(0));
      link(b, a.halves.get(1));
    } else if (!b.halves.isEmpty()) {
      link(b, a);
    } else if (patches.get(a.first).meets(patches.get(b.first))) {
      parents[root(b.first)] = root(a.first);
    }
  }

  private int root(int index) {
    int at = index;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }
}
