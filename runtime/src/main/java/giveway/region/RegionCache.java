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

  private record Entry<T>(T value, long lastUsed) {}

  private final Map<Pair, Entry<List<Lobe>>> regions = new ConcurrentHashMap<>();
  private final Map<Pair, Entry<List<Encounter>>> encounters = new ConcurrentHashMap<>();
  private final AtomicLong scenarios = new AtomicLong();

  /** Notes that a scenario has got all its regions. */
  void scenarioDone() {
    long oldest = scenarios.incrementAndGet() - SCENARIOS_KEPT;
    regions.values().removeIf(entry -> entry.lastUsed < oldest);
    encounters.values().removeIf(entry -> entry.lastUsed < oldest);
  }

  /** The lobes of two tracks, with x on the first. */
  List<Lobe> lobes(Track a, Track b, double tolerance, Supplier<List<Lobe>> compute) {
    Entry<List<Lobe>> known = regions.get(new Pair(a, b, tolerance));
    List<Lobe> lobes;
    if (known != null) {
      lobes = known.value;
    } else {
      Entry<List<Lobe>> mirrored = regions.get(new Pair(b, a, tolerance));
      lobes =
          mirrored == null ? compute.get() : mirrored.value.stream().map(Lobe::transposed).toList();
    }
    regions.put(new Pair(a, b, tolerance), new Entry<>(lobes, scenarios.get()));
    return lobes;
  }

  /** The same for traffic, which keeps no patches. */
  List<Encounter> encounters(
      Track a, Track b, double tolerance, Supplier<List<Encounter>> compute) {
    Pair pair = new Pair(a, b, tolerance);
    Entry<List<Encounter>> known = encounters.get(pair);
    List<Encounter> found = known == null ? compute.get() : known.value;
    if (known == null || known.lastUsed < scenarios.get()) {
      encounters.put(pair, new Entry<>(found, scenarios.get()));
    }
    return found;
  }
}
