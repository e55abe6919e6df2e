package giveway.region;

import static java.util.Objects.requireNonNull;

import giveway.Cancellation;
import giveway.geometry.Arrangement;
import giveway.geometry.Point;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Finds the zones of pairs of robots, computing one region for all congruent pairs of tracks. */
final class ZoneFinder {
  private record Remnant(Lobe lobe, Box extent) {}

  /** A track with all that is worked out once for it. */
  private static final class Kind {
    final Track track;
    final Arrangement.Placed placed;
    final Box bounds;
    int robots;

    /** Its lobes with other kinds, with x on this one. */
    final Map<Kind, List<Lobe>> regions = new HashMap<>();

    Kind(Arrangement.Placed placed, Box bounds) {
      this.placed = placed;
      track = placed.track();
      this.bounds = bounds;
    }
  }

  private record Job(RegionCache.Key key, Kind a, Kind b) {}

  /** So many regions are listed before they are traced, so that a limit is met in good time. */
  private static final int BATCH = 4096;

  /** A patch takes about 200 bytes. */
  private static final int MOST_KEPT = 400_000;

  private final RegionCache cache;
  private final double narrowest;
  private final Budget budget = new Budget();
  private final AtomicLong keptPatches = new AtomicLong();
  private final Motions motions = new Motions();
  private final Map<Robot, Kind> kinds = new HashMap<>();

  /** One region for all pairs that are arranged alike, in one of their two orders or in both. */
  private final Map<RegionCache.Key, List<Lobe>> traced = new ConcurrentHashMap<>();

  ZoneFinder(RegionCache cache, double narrowest) {
    this.narrowest = narrowest;
    this.cache = cache;
  }

  /** Traces the regions on all cores. A track meets itself only if two robots share it. */
  void prepare(List<Robot> robots) {
    List<Kind> distinct = sort(robots);
    Map<RegionCache.Key, Job> jobs = new LinkedHashMap<>();
    for (int i = 0; i < distinct.size(); i++) {
      Cancellation.check();
      Kind a = distinct.get(i);
      for (Kind b : distinct.subList(a.robots > 1 ? i : i + 1, distinct.size())) {
        if (a.bounds.meets(b.bounds)) {
          RegionCache.Key key = key(a, b);
          RegionCache.Key mirrored = key(b, a);
          if (!traced.containsKey(key)
              && !traced.containsKey(mirrored)
              && !jobs.containsKey(mirrored)) {
            Job job =
                cache.hasLobes(mirrored) && !jobs.containsKey(key)
                    ? new Job(mirrored, /* a= */ b, /* b= */ a)
                    : new Job(key, a, b);
            jobs.putIfAbsent(job.key, job);
          }
        }
      }
      if (jobs.size() >= BATCH || i + 1 == distinct.size()) {
        Workers.run(List.copyOf(jobs.values()), this::run);
        jobs.clear();
      }
    }
  }

  /** Gives each robot its kind, and returns the kinds in the order of their first robots. */
  private List<Kind> sort(List<Robot> robots) {
    Arrangement.Forms forms = new Arrangement.Forms();
    Map<Track, Kind> byTrack = new LinkedHashMap<>();
    for (Robot robot : robots) {
      Kind kind =
          byTrack.computeIfAbsent(
              robot.track(),
              track -> new Kind(forms.place(budget.register(track, robot)), motions.around(track)));
      kind.robots++;
      kinds.put(robot, kind);
    }
    return List.copyOf(byTrack.values());
  }

  private RegionCache.Key key(Kind a, Kind b) {
    return new RegionCache.Key(new Arrangement(a.placed, b.placed), precision(a, b));
  }

  private Precision precision(Kind a, Kind b) {
    return Precision.fine(a.track, b.track, narrowest);
  }

  private void run(Job job) {
    List<Lobe> lobes = cache.lobes(job.key, () -> trace(job));
    budget.spend(job.a.track, job.b.track, lobes);
    traced.put(job.key, lobes);
  }

  /** Once many patches are kept, further lobes forget theirs. */
  private List<Lobe> trace(Job job) {
    List<Lobe> lobes = trace(job.a, job.b, Optional.empty());
    long patches = lobes.stream().mapToLong(lobe -> lobe.cover().get().size()).sum();
    return keptPatches.addAndGet(patches) <= MOST_KEPT
        ? lobes
        : new Retracer(job.a.track, job.b.track, precision(job.a, job.b)).relieve(lobes);
  }

  /** The lobes of two kinds that have been prepared. */
  private List<Lobe> region(Kind a, Kind b) {
    RegionCache.Key key = key(a, b);
    List<Lobe> lobes = traced.get(key);
    if (lobes == null) {
      List<Lobe> mirrored = requireNonNull(traced.get(key(b, a)));
      lobes = mirrored.stream().map(Lobe::transposed).toList();
      traced.put(key, lobes);
    }
    return lobes;
  }

  /** The zones in order along the first robot's path. */
  List<Zone> zones(Robot first, Robot second) {
    double x = first.startProgress();
    double y = second.startProgress();
    List<Remnant> remnants = new ArrayList<>();
    for (Lobe lobe : lobes(first, second)) {
      // A lobe that lies on both sides of the start may fall into pieces with an order each.
      List<Lobe> pieces =
          lobe.canBePassedFrom(x, y)
              ? List.of(lobe)
              : Lobe.connect(
                  lobe.beyond(x - Tolerances.OVERHANG, y - Tolerances.OVERHANG),
                  first.track(),
                  second.track());
      for (Lobe piece : pieces) {
        piece
            .extentBeyond(x + Tolerances.ROUNDING, y + Tolerances.ROUNDING)
            .ifPresent(extent -> remnants.add(new Remnant(piece, extent)));
      }
    }
    remnants.sort(along(Remnant::extent));
    List<Remnant> alongSecond = new ArrayList<>(remnants);
    alongSecond.sort(along(remnant -> remnant.extent.transposed()));
    List<Zone> zones = new ArrayList<>();
    for (Remnant remnant : remnants) {
      int secondNumber = alongSecond.indexOf(remnant) + 1;
      zones.add(
          new Zone(first, second, zones.size() + 1, secondNumber, remnant.extent, remnant.lobe));
    }
    return zones;
  }

  /** Zones that begin at one position of a robot follow the other's, whatever the rounding. */
  private static Comparator<Remnant> along(Function<Remnant, Box> extent) {
    return Comparator.comparing(
        extent,
        Comparator.<Box>comparingLong(box -> Math.round(box.minX() / Tolerances.TOUCH))
            .thenComparingDouble(Box::minY));
  }

  private List<Lobe> lobes(Robot first, Robot second) {
    Kind a = requireNonNull(kinds.get(first));
    Kind b = requireNonNull(kinds.get(second));
    if (!a.bounds.meets(b.bounds)) {
      return List.of();
    }
    List<Lobe> lobes = a.regions.computeIfAbsent(b, unused -> region(a, b));
    double slack = 50 * precision(a, b).tolerance();
    for (Lobe lobe : lobes) {
      if (startsOnTheEdge(lobe, first.startProgress(), second.startProgress(), slack)
          && !Regions.overlapAtStart(first, second)) {
        return trace(a, b, Optional.of(new Point(first.startProgress(), second.startProgress())));
      }
    }
    return lobes;
  }

  /** Robots that stand nose to tail on a curve are clear of each other, but within tolerance. */
  private static boolean startsOnTheEdge(Lobe lobe, double x, double y, double slack) {
    return !lobe.canBePassedFrom(x, y)
        && (lobe.xFirst().allows(x + slack, y - slack)
            || lobe.yFirst().allows(y + slack, x - slack)
            || lobe.extentBeyond(x + slack, y + slack).isEmpty());
  }

  private List<Lobe> trace(Kind a, Kind b, Optional<Point> focus) {
    IntConsumer limit = count -> budget.check(a.track, b.track, count);
    return Lobe.connect(
        RegionTracer.trace(a.track, b.track, precision(a, b), motions::of, focus, limit),
        a.track,
        b.track);
  }
}
