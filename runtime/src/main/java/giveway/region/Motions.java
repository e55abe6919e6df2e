package giveway.region;

import giveway.geometry.Tolerances;
import giveway.geometry.Track;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * The bounded motions of tracks, shared by all pairs that a track is in. A motion grows as it is
 * traced, so only those in use lately are kept. Thread-safe.
 */
final class Motions {
  private static final int MOST_SPANS = 50_000;

  private final Map<Track, BoundedMotion> kept = new ConcurrentHashMap<>();
  private final AtomicInteger spans = new AtomicInteger();

  BoundedMotion of(Track track) {
    BoundedMotion motion = kept.get(track);
    if (motion == null) {
      motion = BoundedMotion.of(track);
      if (spans.addAndGet(motion.spans) > MOST_SPANS) {
        clear();
      }
      kept.put(track, motion);
    }
    return motion;
  }

  /** A box in the plane round all the ground that a track's body covers. */
  Box around(Track track) {
    return of(track).around(track.footprint().reach() + Tolerances.TOUCH);
  }

  void clear() {
    kept.clear();
    spans.set(0);
  }
}
