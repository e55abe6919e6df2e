package giveway.region;

import giveway.Cancellation;
import giveway.Internal;
import giveway.LimitException;
import giveway.geometry.Arrangement;
import giveway.geometry.Overlap;
import giveway.geometry.Point;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * Finds the zones among many parts of tracks. A spatial index picks the pairs that lie near each
 * other, and congruent pairs are traced once, so the cost follows the size of the layout.
 */
@Internal
public final class EncounterFinder {
  /**
   * The memory that may be taken: 250 MB for each 512 MB of heap, and from one to eight of those.
   */
  static final long MOST_BYTES =
      250_000_000 * Math.max(1, Math.min(8, Runtime.getRuntime().maxMemory() >> 29));

  // About what a pair of neighbours, a region, a zone and a corner take.
  private static final int PER_PAIR = 80;
  private static final int PER_REGION = 300;
  private static final long PER_ZONE = 500;
  private static final int PER_CORNER = 16;

  /**
   * A track, or a part of one.
   *
   * @param robot one that drives it, to be named in an error
   */
  public record Item(Track track, Robot robot) {}

  /** The zones of two items, by their places in the list; the first comes no later. */
  public record Pair(int first, int second, List<Encounter> zones) {
    Pair transposed() {
      return new Pair(
          /* first= */ second,
          /* second= */ first,
          zones.stream().map(Encounter::transposed).toList());
    }
  }

  /** An item that is ready to be paired, with a box round all the ground that it covers. */
  public record Ground(Item item, Arrangement.Placed placed, Envelope box) {}

  /** Chooses among pairs of items, by their places in the list. */
  public interface Filter {
    boolean wants(int first, int second);
  }

  /** The region of all pairs of items that are arranged alike. The first such pair is traced. */
  private static final class Job {
    final RegionCache.Key key;
    final Item first;
    final Item second;
    final Precision precision;
    List<Encounter> zones = List.of();
    boolean traced;

    Job(RegionCache.Key key, Item first, Item second, Precision precision) {
      this.key = key;
      this.first = first;
      this.second = second;
      this.precision = precision;
    }
  }

  /** Two items that lie near each other, by their places in the list. */
  private record Neighbours(int first, int second, Job job) {}

  private final RegionCache cache;
  private final double narrowest;
  private final boolean traffic;
  private final AtomicLong bytes = new AtomicLong();
  private final Motions motions = new Motions();
  private final Arrangement.Forms forms = new Arrangement.Forms();

  EncounterFinder(RegionCache cache, double narrowest, boolean traffic) {
    this.traffic = traffic;
    this.cache = cache;
    this.narrowest = narrowest;
  }

  /** Every pair that has a zone, in order; an item pairs with itself too. */
  List<Pair> exact(List<Item> items) {
    return find(items, (first, second) -> true, /* rough= */ false);
  }

  /**
   * The same for some pairs, of whose zones only the extents are of use. Those may be too large by
   * a twentieth of a body's width.
   */
  public List<Pair> rough(List<Item> items, Filter filter) {
    return find(items, filter, /* rough= */ true);
  }

  /** Prepares an item for {@link #between} and {@link #meet}. Any thread may call these three. */
  public synchronized Ground ground(Item item) {
    Box box = motions.around(item.track);
    return new Ground(
        item,
        forms.place(item.track),
        new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY()));
  }

  /** The zones of one pair, for a caller that does not know beforehand which pairs it will need. */
  public List<Encounter> between(Ground a, Ground b) {
    return zones(a, b, /* rough= */ false);
  }

  /** Whether a pair has any zone. */
  public boolean meet(Ground a, Ground b) {
    return !zones(a, b, /* rough= */ true).isEmpty();
  }

  private List<Encounter> zones(Ground a, Ground b, boolean rough) {
    if (!a.box.intersects(b.box)) {
      return List.of();
    }
    Precision precision = precision(a.item, b.item, rough);
    RegionCache.Key key = new RegionCache.Key(new Arrangement(a.placed, b.placed), precision);
    return cache.encounters(key, () -> counted(trace(new Job(key, a.item, b.item, precision))));
  }

  private Precision precision(Item a, Item b, boolean rough) {
    return rough
        ? Precision.rough(a.track, b.track, narrowest)
        : traffic
            ? Precision.coarse(a.track, b.track, narrowest)
            : Precision.close(a.track, b.track, narrowest);
  }

  private List<Pair> find(List<Item> items, Filter filter, boolean rough) {
    Map<RegionCache.Key, Job> jobs = new LinkedHashMap<>();
    List<Neighbours> neighbours = neighbours(items, filter, rough, jobs);
    Workers.run(
        List.copyOf(jobs.values()),
        job -> job.zones = cache.encounters(job.key, () -> counted(trace(job))));
    motions.clear();
    // The pairs go now, and the regions that an earlier search found were counted then.
    long known = jobs.values().stream().filter(job -> !job.traced).count();
    bytes.addAndGet(-(long) PER_PAIR * neighbours.size() - PER_REGION * known);
    List<Pair> found = new ArrayList<>();
    for (Neighbours pair : neighbours) {
      if (!pair.job.zones.isEmpty()) {
        found.add(new Pair(pair.first, pair.second, pair.job.zones));
      }
    }
    return found;
  }

  /** The wanted pairs whose boxes meet, in order. It adds a job for each new arrangement. */
  private List<Neighbours> neighbours(
      List<Item> items, Filter filter, boolean rough, Map<RegionCache.Key, Job> jobs) {
    Envelope[] boxes = new Envelope[items.size()];
    Arrangement.Placed[] placed = new Arrangement.Placed[items.size()];
    STRtree index = new STRtree();
    for (int i = 0; i < boxes.length; i++) {
      Ground ground = ground(items.get(i));
      boxes[i] = ground.box;
      placed[i] = ground.placed;
      index.insert(boxes[i], i);
    }
    List<Neighbours> pairs = new ArrayList<>();
    BitSet near = new BitSet();
    for (int i = 0; i < boxes.length; i++) {
      Cancellation.check();
      near.clear();
      index.query(boxes[i], other -> near.set((Integer) other));
      for (int j = near.nextSetBit(i); j >= 0; j = near.nextSetBit(j + 1)) {
        if (filter.wants(i, j)) {
          spend(PER_PAIR);
          Arrangement tracks = new Arrangement(placed[i], placed[j]);
          pairs.add(new Neighbours(i, j, job(items.get(i), items.get(j), tracks, rough, jobs)));
        }
      }
    }
    return pairs;
  }

  private Job job(
      Item a, Item b, Arrangement tracks, boolean rough, Map<RegionCache.Key, Job> jobs) {
    Precision precision = precision(a, b, rough);
    RegionCache.Key key = new RegionCache.Key(tracks, precision);
    Job job = jobs.get(key);
    if (job == null) {
      spend(PER_REGION);
      job = new Job(key, a, b, precision);
      jobs.put(key, job);
    }
    return job;
  }

  private List<Encounter> counted(List<Encounter> zones) {
    long corners = 0;
    for (Encounter zone : zones) {
      corners += zone.firstLeads().frontier().corners() + zone.secondLeads().frontier().corners();
    }
    spend(PER_ZONE * zones.size() + PER_CORNER * corners);
    return zones;
  }

  private void spend(long more) {
    if (bytes.addAndGet(more) > MOST_BYTES) {
      throw new LimitException(
          "The conflicts are too many or too intricate: the zones of a controller may take "
              + MOST_BYTES / 1_000_000
              + " MB at most.\nUse fewer different paths and models. The limit grows with Java's heap, up to 2 GB.");
    }
  }

  private List<Encounter> trace(Job job) {
    job.traced = true;
    List<Lobe> lobes = lobes(job, Optional.empty());
    if (lobes.isEmpty()) {
      return List.of();
    }
    boolean overlap =
        Overlap.deeperThan(Tolerances.ROUNDING / 2, job.first.track, 0, job.second.track, 0);
    if (!overlap && job.precision.detail() != Precision.Detail.BOX && !canBePassed(lobes)) {
      // The two start nose to tail, within the tolerance of each other.
      lobes = lobes(job, Optional.of(new Point(0, 0)));
    }
    List<Encounter> zones = new ArrayList<>(lobes.size());
    for (Lobe lobe : lobes) {
      zones.add(Encounter.of(lobe, overlap && !lobe.canBePassedFrom(0, 0)));
    }
    return zones;
  }

  private static boolean canBePassed(List<Lobe> lobes) {
    for (Lobe lobe : lobes) {
      if (!lobe.canBePassedFrom(0, 0)) {
        return false;
      }
    }
    return true;
  }

  private List<Lobe> lobes(Job job, Optional<Point> focus) {
    Track a = job.first.track;
    Track b = job.second.track;
    IntConsumer limit = patches -> Budget.check(job.first.robot, job.second.robot, patches);
    return Lobe.connect(RegionTracer.trace(a, b, job.precision, motions::of, focus, limit), a, b);
  }
}
