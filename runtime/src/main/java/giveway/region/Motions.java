package giveway.region;

import giveway.geometry.Body;
import giveway.geometry.Convex;
import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The bounded motions of tracks, shared by all pairs that a track is in. A motion grows as it is
 * traced, so only those in use lately are kept. Thread-safe.
 */
final class Motions {
  /**
   * A convex part of a body, and how it moves.
   *
   * @param solid whether the body, with all its parts, covers its own centre
   */
  record Part(Convex shape, BoundedMotion motion, boolean solid) {}

  private static final int MOST_SPANS = 50_000;

  private final Map<Track, List<Part>> kept = new ConcurrentHashMap<>();
  private final AtomicInteger spans = new AtomicInteger();

  /** The parts of all the track's bodies. */
  List<Part> of(Track track) {
    List<Part> parts = kept.get(track);
    if (parts == null) {
      parts = partsOf(track);
      if (spans.addAndGet(parts.get(0).motion.spans * track.bodies().size()) > MOST_SPANS) {
        clear();
      }
      kept.put(track, parts);
    }
    return parts;
  }

  private static List<Part> partsOf(Track track) {
    List<Part> parts = new ArrayList<>();
    for (Body body : track.bodies()) {
      boolean solid = body.footprint().parts().stream().anyMatch(Convex::holdsTheOrigin);
      Map<Boolean, BoundedMotion> byRoundness = new HashMap<>();
      for (Convex shape : body.footprint().parts()) {
        parts.add(
            new Part(
                shape,
                byRoundness.computeIfAbsent(
                    shape.isDisc(), disc -> BoundedMotion.of(body, disc, track.levels())),
                solid));
      }
    }
    return parts;
  }

  /** A box in the plane round all the ground that a track's bodies cover. */
  Box around(Track track) {
    Map<BoundedMotion, Double> reaches = new HashMap<>();
    of(track)
        .forEach(
            part ->
                reaches.merge(part.motion, part.shape.reach() + part.shape.radius(), Math::max));
    return reaches.entrySet().stream()
        .map(each -> each.getKey().around(each.getValue() + Tolerances.TOUCH))
        .reduce(Box::union)
        .orElseThrow();
  }

  void clear() {
    kept.clear();
    spans.set(0);
  }
}
