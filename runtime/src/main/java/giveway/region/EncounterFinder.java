package giveway.region;

import giveway.Cancellation;
import giveway.Internal;
import giveway.LimitException;
import giveway.geometry.Overlap;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the zones among many parts of tracks. A spatial index picks the pairs that lie near each
 * other, and congruent pairs are traced once, so the cost follows the size of the layout.
 */
@Internal
public final class EncounterFinder {
  /** The tolerance of a rough search, as a multiple of the usual one. */
  private static final double ROUGH = 25;

  private static final int MOTIONS_KEPT = 200;

  // The memory that may be taken, and about what a pair of neighbours, a region and a corner take.
  private static final long MOST_BYTES = 250_000_000;
  private static final int PER_PAIR = 80;
  private static final int PER_REGION = 800;
  private static final int PER_CORNER = 16;

  /**
   * A track, or a part of one.
   *
   * @param recurs whether it is a part, and so may be congruent to others
   * @param robot one that drives it, to be named in an error
   */
  public record Item(Track track, boolean recurs, Robot robot) {}

  /** The zones of two items, by their places in the list; the first comes no later. */
  public record Pair(int first, int second, List<Encounter> zones) {
    Pair transposed() {
      return new Pair(
          /* first= */ second,
          /* second= */ first,
          zones.stream().map(Encounter::transposed).toList());
    }
  }

  /** Chooses among pairs of items, by their places in the list. */
  public interface Filter {
    boolean wants(int first, int second);
  }

  private final RegionCache cache;
  private final double narrowest;
  private final AtomicLong bytes = new AtomicLong();
  private final Map<Track, BoundedMotion> motions = new ConcurrentHashMap<>();

  EncounterFinder(RegionCache cache, double narrowest) {
    this.cache = cache;
    this.narrowest = narrowest;
  }

  /** Every pair that has a zone, in order; an item pairs with itself too. */
  List<Pair> exact(List<Item> items) {
    return find(items, (first, second) -> true, 1);
  }

  /** The same for some pairs, with zones that may be too large by a twentieth of a body's width. */
  public List<Pair> rough(List<Item> items, Filter filter) {
    return find(items, filter, ROUGH);
  }

  private List<Pair> find(List<Item> items, Filter filter, double coarseness) {
    Thread caller = Thread.currentThread();
    List<Pair> found =
        neighbours(items, filter).parallelStream()
            .filter(pair -> !caller.isInterrupted())
            .map(
                pair ->
                    new Pair(
                        pair.first,
                        pair.second,
                        zones(items.get(pair.first), items.get(pair.second), coarseness)))
            .filter(pair -> !pair.zones.isEmpty())
            .toList();
    motions.clear();
    Cancellation.check();
    return found;
  }

  private List<Pair> neighbours(List<Item> items, Filter filter) {
    List<Envelope> boxes = items.stream().map(item -> envelope(item.track)).toList();
    STRtree index = new STRtree();
    IntStream.range(0, items.size()).forEach(i -> index.insert(boxes.get(i), i));
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      int first = i;
      index.query(
          boxes.get(first),
          other -> {
            int second = (Integer) other;
            if (first <= second && filter.wants(first, second)) {
              spend(PER_PAIR);
              pairs.add(new Pair(first, second, List.of()));
            }
          });
    }
    pairs.sort(Comparator.comparingInt(Pair::first).thenComparingInt(Pair::second));
    return pairs;
  }

  private static Envelope envelope(Track track) {
    Box box = ZoneFinder.around(track);
    return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }

  private List<Encounter> zones(Item first, Item second, double coarseness) {
    boolean recurs = first.recurs || second.recurs;
    Pose origin = first.track.poseAt(0);
    Track a = recurs ? first.track.seenFrom(origin) : first.track;
    Track b = recurs ? second.track.seenFrom(origin) : second.track;
    double tolerance = coarseness * RegionTracer.tolerance(a, b, narrowest);
    IntConsumer limit = patches -> Budget.check(first.robot, second.robot, patches);
    return cache.encounters(a, b, tolerance, () -> counted(trace(a, b, tolerance, limit)));
  }

  private List<Encounter> counted(List<Encounter> zones) {
    long corners = 0;
    for (Encounter zone : zones) {
      corners += zone.firstLeads().frontier().corners() + zone.secondLeads().frontier().corners();
    }
    spend(PER_REGION + PER_CORNER * corners);
    return zones;
  }

  private void spend(long more) {
    if (bytes.addAndGet(more) > MOST_BYTES) {
      throw new LimitException(
          "The conflicts are too many or too intricate: the zones of a controller may take 250 MB at most.\n"
              + "Use fewer different paths and models.");
    }
  }

  private List<Encounter> trace(Track a, Track b, double tolerance, IntConsumer limit) {
    boolean overlap = Overlap.deeperThan(Tolerances.ROUNDING / 2, a, 0, b, 0);
    List<Lobe> lobes = lobes(a, b, tolerance, Optional.empty(), limit);
    if (!overlap && lobes.stream().anyMatch(lobe -> !lobe.canBePassedFrom(0, 0))) {
      // The two start nose to tail, within the tolerance of each other.
      lobes = lobes(a, b, tolerance, Optional.of(new Point(0, 0)), limit);
    }
    return lobes.stream()
        .map(lobe -> Encounter.of(lobe, overlap && !lobe.canBePassedFrom(0, 0)))
        .toList();
  }

  private List<Lobe> lobes(
      Track a, Track b, double tolerance, Optional<Point> focus, IntConsumer limit) {
    return Lobe.connect(RegionTracer.trace(a, b, tolerance, this::motionOf, focus, limit), a, b);
  }

  /** A bounded motion grows as it is traced, so only those in use lately are kept. */
  private BoundedMotion motionOf(Track track) {
    if (motions.size() > MOTIONS_KEPT) {
      motions.clear();
    }
    return motions.computeIfAbsent(track, BoundedMotion::of);
  }
}
