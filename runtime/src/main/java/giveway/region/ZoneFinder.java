package giveway.region;

import static java.util.Objects.requireNonNull;

import giveway.Cancellation;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Span;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** Finds the zones of pairs of robots, computing one region for each pair of tracks. */
final class ZoneFinder {
  private record Remnant(Lobe lobe, Box extent) {}

  private final RegionCache cache;
  private final double narrowest;
  private final Budget budget = new Budget();
  private final Map<Track, Box> bounds = new ConcurrentHashMap<>();
  private final Map<Track, BoundedMotion> motions = new ConcurrentHashMap<>();
  private final Map<Track, Map<Track, List<Lobe>>> regions = new HashMap<>();

  // Equal tracks are costly to compare, so each robot's is replaced once by the first like it.
  private final Map<Track, Track> firstOfItsKind = new HashMap<>();
  private final Map<Robot, Track> tracks = new HashMap<>();

  ZoneFinder(RegionCache cache, double narrowest) {
    this.narrowest = narrowest;
    this.cache = cache;
  }

  /** Fills the cache on all cores. A track meets itself only if two robots share it. */
  void prepare(List<Robot> robots) {
    List<Track> all = robots.stream().map(this::trackOf).toList();
    List<Track> distinct = all.stream().distinct().toList();
    Thread caller = Thread.currentThread();
    AtomicLong next = new AtomicLong();
    long count = distinct.size();
    IntConsumer work =
        worker -> {
          for (long pair = next.getAndIncrement();
              pair < count * count && !caller.isInterrupted();
              pair = next.getAndIncrement()) {
            Track a = distinct.get((int) (pair / count));
            Track b = distinct.get((int) (pair % count));
            if (pair / count < pair % count
                || (pair / count == pair % count && Collections.frequency(all, a) > 1)) {
              budget.spend(a, b, cached(a, b));
            }
          }
        };
    IntStream.range(0, Runtime.getRuntime().availableProcessors()).parallel().forEach(work);
    Cancellation.check();
  }

  /** Tracks that lie far apart take no place in the cache. */
  private boolean mayMeet(Track a, Track b) {
    return bounds
        .computeIfAbsent(a, ZoneFinder::around)
        .meets(bounds.computeIfAbsent(b, ZoneFinder::around));
  }

  static Box around(Track track) {
    Box all = null;
    for (Span span : track.spans(Tolerances.OVERHANG)) {
      Pose from = span.poses().apply(0);
      Pose to = span.poses().apply(1);
      double reach = track.footprint().reach() + span.bend() / 8 + Tolerances.TOUCH;
      all =
          new Box(
                  Math.min(from.x(), to.x()) - reach,
                  Math.max(from.x(), to.x()) + reach,
                  Math.min(from.y(), to.y()) - reach,
                  Math.max(from.y(), to.y()) + reach)
              .union(all);
    }
    return requireNonNull(all);
  }

  private List<Lobe> cached(Track a, Track b) {
    return !mayMeet(a, b)
        ? List.of()
        : cache.lobes(
            a, b, RegionTracer.tolerance(a, b, narrowest), () -> trace(a, b, Optional.empty()));
  }

  /** The zones in order along the first robot's path. */
  List<Zone> zones(Robot first, Robot second) {
    double x = first.start();
    double y = second.start();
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
    Track a = trackOf(first);
    Track b = trackOf(second);
    if (!mayMeet(a, b)) {
      return List.of();
    }
    List<Lobe> lobes =
        regions
            .computeIfAbsent(a, unused -> new HashMap<>())
            .computeIfAbsent(b, unused -> cached(a, b));
    double slack = 50 * RegionTracer.tolerance(a, b, narrowest);
    for (Lobe lobe : lobes) {
      if (startsOnTheEdge(lobe, first.start(), second.start(), slack)
          && !Regions.overlapAtStart(first, second)) {
        return trace(a, b, Optional.of(new Point(first.start(), second.start())));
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

  private Track trackOf(Robot robot) {
    return tracks.computeIfAbsent(
        robot,
        unused ->
            firstOfItsKind.computeIfAbsent(robot.track(), track -> budget.register(track, robot)));
  }

  private List<Lobe> trace(Track a, Track b, Optional<Point> focus) {
    return Lobe.connect(
        RegionTracer.trace(
            a,
            b,
            RegionTracer.tolerance(a, b, narrowest),
            track -> motions.computeIfAbsent(track, BoundedMotion::of),
            focus,
            count -> budget.check(a, b, count)),
        a,
        b);
  }
}
