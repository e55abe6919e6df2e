package giveway.region;

import giveway.Internal;
import giveway.geometry.Track;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Remembers obstacle regions by geometry, so that a change of names, speeds, start positions or
 * priorities computes none again. It forgets the least recently used. Thread-safe.
 */
@Internal
public final class RegionCache {
  /** About 60 MB. */
  private static final long MOST_PATCHES = 250_000;

  private record Pair(Track a, Track b, double tolerance) {}

  private final Map<Pair, List<Lobe>> regions = new LinkedHashMap<>(16, 0.75f, true);
  private long patches;

  /** The lobes of two tracks, with x on the first. */
  synchronized List<Lobe> lobes(Track a, Track b, double tolerance, Supplier<List<Lobe>> compute) {
    List<Lobe> lobes = regions.get(new Pair(a, b, tolerance));
    if (lobes == null) {
      List<Lobe> mirrored = regions.get(new Pair(b, a, tolerance));
      lobes = mirrored == null ? compute.get() : mirrored.stream().map(Lobe::transposed).toList();
      regions.put(new Pair(a, b, tolerance), lobes);
      patches += weight(lobes);
      Iterator<List<Lobe>> eldest = regions.values().iterator();
      while (patches > MOST_PATCHES && regions.size() > 1) {
        patches -= weight(eldest.next());
        eldest.remove();
      }
    }
    return lobes;
  }

  /** An entry also keeps its tracks alive, so that even an empty one weighs something. */
  private static long weight(List<Lobe> lobes) {
    return 10 + lobes.stream().mapToLong(lobe -> lobe.patches().size()).sum();
  }
}
