package giveway.region;

import giveway.Internal;
import giveway.geometry.Arrangement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers obstacle regions by geometry, so that a change of names, speeds, start positions or
 * priorities computes none again. It keeps only what the last few scenarios used, so editing for a
 * long time takes no more memory than editing briefly. Thread-safe.
 */
@Internal
public final class RegionCache {
  private static final int SCENARIOS_KEPT = 8;

  /** What a region depends on. A record's own methods would be slow until they are compiled. */
  record Key(Arrangement tracks, Precision precision) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && precision.tolerance() == that.precision.tolerance()
          && precision.detail() == that.precision.detail()
          && tracks.equals(that.tracks);
    }

    @Override
    public int hashCode() {
      return 31 * tracks.hashCode() + Double.hashCode(precision.tolerance());
    }
  }

  private record Entry<T>(T value, long lastUsed) {}

  private final Map<Key, Entry<List<Lobe>>> regions = new ConcurrentHashMap<>();
  private final Map<Key, Entry<List<Encounter>>> encounters = new ConcurrentHashMap<>();
  private final AtomicLong scenarios = new AtomicLong();

  /** Notes that a scenario has got all its regions. */
  void scenarioDone() {
    long oldest = scenarios.incrementAndGet() - SCENARIOS_KEPT;
    regions.values().removeIf(entry -> entry.lastUsed < oldest);
    encounters.values().removeIf(entry -> entry.lastUsed < oldest);
  }

  boolean hasLobes(Key key) {
    return regions.containsKey(key);
  }

  /** The lobes of two tracks, with x on the first. */
  List<Lobe> lobes(Key key, Supplier<List<Lobe>> compute) {
    return recall(regions, key, compute);
  }

  /** The same for traffic, which keeps no patches. */
  List<Encounter> encounters(Key key, Supplier<List<Encounter>> compute) {
    return recall(encounters, key, compute);
  }

  private <T> T recall(Map<Key, Entry<T>> entries, Key key, Supplier<T> compute) {
    Entry<T> known = entries.get(key);
    T found = known == null ? compute.get() : known.value;
    if (known == null || known.lastUsed < scenarios.get()) {
      entries.put(key, new Entry<>(found, scenarios.get()));
    }
    return found;
  }
}
