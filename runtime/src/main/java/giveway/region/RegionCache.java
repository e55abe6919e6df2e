package giveway.region;

import giveway.Internal;
import giveway.geometry.Track;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Remembers obstacle regions by geometry, so that a change of names, speeds, start positions or
 * priorities computes none again. It keeps only what the last few scenarios used, so editing for a
 * long time takes no more memory than editing briefly. Thread-safe.
 */
@Internal
public final class RegionCache {
  private static final int SCENARIOS_KEPT = 8;

  private record Pair(Track a, Track b, double tolerance) {}

  private record Entry(List<Lobe> lobes, long lastUsed) {}

  private final Map<Pair, Entry> regions = new ConcurrentHashMap<>();
  private final AtomicLong scenarios = new AtomicLong();

  /** Notes that a scenario has got all its regions. */
  void scenarioDone() {
    long oldest = scenarios.incrementAndGet() - SCENARIOS_KEPT;
    regions.values().removeIf(entry -> entry.lastUsed < oldest);
  }

  /** The lobes of two tracks, with x on the first. */
  List<Lobe> lobes(Track a, Track b, double tolerance, Supplier<List<Lobe>> compute) {
    Entry known = regions.get(new Pair(a, b, tolerance));
    List<Lobe> lobes;
    if (known != null) {
      lobes = known.lobes;
    } else {
      Entry mirrored = regions.get(new Pair(b, a, tolerance));
      lobes =
          mirrored == null ? compute.get() : mirrored.lobes.stream().map(Lobe::transposed).toList();
    }
    regions.put(new Pair(a, b, tolerance), new Entry(lobes, scenarios.get()));
    return lobes;
  }
}
