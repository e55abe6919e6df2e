package giveway.region;

import giveway.Cancellation;
import giveway.Internal;
import giveway.LimitException;
import giveway.geometry.Overlap;
import giveway.geometry.Tolerances;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The obstacle regions of a scenario: every zone of every pair of its robots. Immutable. */
public final class Regions {
  private static final int MOST_ZONES = 500_000;

  private final Scenario scenario;
  private final RegionCache cache;
  private final List<Zone> zones;
  private final Map<Long, List<Zone>> byPair = new HashMap<>();
  private final Map<Object, SoftReference<Object>> derived = new ConcurrentHashMap<>();

  private Regions(Scenario scenario, RegionCache cache) {
    this.scenario = scenario;
    this.cache = cache;
    ZoneFinder finder = new ZoneFinder(cache, scenario.narrowest());
    finder.prepare(scenario.robots());
    List<Zone> all = new ArrayList<>();
    List<Robot> robots = scenario.robots();
    for (int i = 0; i < robots.size(); i++) {
      for (int j = i + 1; j < robots.size(); j++) {
        Cancellation.check();
        List<Zone> found = finder.zones(robots.get(i), robots.get(j));
        if (!found.isEmpty()) {
          byPair.put(key(i, j), List.copyOf(found));
          all.addAll(found);
        }
        if (all.size() > MOST_ZONES) {
          throw new LimitException(
              "A scenario may have 500,000 zones at most. A queue has one for every two of its robots.");
        }
      }
    }
    zones = List.copyOf(all);
    cache.scenarioDone();
  }

  /**
   * Computes the regions.
   *
   * @throws LimitException if the regions would be too large
   * @throws java.util.concurrent.CancellationException if the thread is interrupted
   */
  public static Regions of(Scenario scenario) {
    return of(scenario, new RegionCache());
  }

  /** Computes only the regions that the cache does not hold. */
  @Internal
  public static Regions of(Scenario scenario, RegionCache cache) {
    return new Regions(scenario, cache);
  }

  /** The scenario that they belong to. */
  public Scenario scenario() {
    return scenario;
  }

  /** All zones, pair by pair in the order of the scenario's robots. */
  public List<Zone> zones() {
    return zones;
  }

  /** The zones of two robots, in order along the path of the one that is declared first. */
  public List<Zone> between(Robot a, Robot b) {
    return byPair.getOrDefault(key(scenario.indexOf(a), scenario.indexOf(b)), List.of());
  }

  /**
   * Finds the zones of parts of tracks, for traffic or for named robots, of which the narrowest has
   * this width.
   */
  @Internal
  public EncounterFinder encounters(double narrowest, boolean traffic) {
    return new EncounterFinder(cache, narrowest, traffic);
  }

  /** What has been made of these regions on this basis, if memory has allowed to keep it. */
  @Internal
  public <T> T derived(Object basis, Class<T> type, Supplier<T> make) {
    SoftReference<Object> kept = derived.get(basis);
    T made = type.cast(kept == null ? null : kept.get());
    if (made == null) {
      made = make.get();
      derived.values().removeIf(each -> each.refersTo(null));
      derived.put(basis, new SoftReference<>(made));
    }
    return made;
  }

  /** Whether the two footprints overlap, on a level that they share, where the robots start. */
  @Internal
  public static boolean overlapAtStart(Robot a, Robot b) {
    return Overlap.deeperThan(
        Tolerances.ROUNDING / 2, a.track(), a.startProgress(), b.track(), b.startProgress());
  }

  private long key(int i, int j) {
    return (long) Math.min(i, j) * scenario.robots().size() + Math.max(i, j);
  }
}
