package giveway.region;

import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The bounded motions of tracks, shared by all pairs that a track is in. A motion grows as it is
 * traced, so only those in use lately are kept. Thread-safe.
 */
final class Motions {
  private static final int MOST_SPANS = 50_000;

  private final Map<Track, List<BoundedMotion>> kept = new ConcurrentHashMap<>();
  private final AtomicInteger spans = new AtomicInteger();

  /** The motion of each of the track's bodies. */
  List<BoundedMotion> of(Track track) {
    List<BoundedMotion> motions = kept.get(track);
    if (motions == null) {
      motions =
          track.bodies().stream().map(body -> BoundedMotion.of(body, track.levels())).toList();
      if (spans.addAndGet(motions.get(0).spans * motions.size()) > MOST_SPANS) {
        clear();
      }
      kept.put(track, motions);
    }
    return motions;
  }

  /** A box in the plane round all the ground that a track's bodies cover. */
  Box around(Track track) {
    List<BoundedMotion> motions = of(track);
    Box all = motions.get(0).around(track.footprint().reach() + Tolerances.TOUCH);
    for (int i = 1; i < motions.size(); i++) {
      all =
          all.union(
              motions.get(i).around(track.bodies().get(i).footprint().reach() + Tolerances.TOUCH));
    }
    return all;
  }

  void clear() {
    kept.clear();
    spans.set(0);
  }
}
