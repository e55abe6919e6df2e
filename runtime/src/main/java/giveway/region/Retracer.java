package giveway.region;

import giveway.geometry.Track;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Traces a region again when its patches are asked for, so that its lobes need not keep them. Only
 * pictures ask, and robots that start within a lobe's box. Thread-safe.
 */
final class Retracer {
  private final Track a;
  private final Track b;
  private final Precision precision;
  private @Nullable SoftReference<List<Cover>> covers;

  Retracer(Track a, Track b, Precision precision) {
    this.a = a;
    this.b = b;
    this.precision = precision;
  }

  /** The lobes of these tracks at this precision, without their patches. */
  List<Lobe> relieve(List<Lobe> lobes) {
    return IntStream.range(0, lobes.size())
        .mapToObj(i -> lobes.get(i).coveredBy(() -> covers().get(i)))
        .toList();
  }

  private synchronized List<Cover> covers() {
    List<Cover> found = covers == null ? null : covers.get();
    if (found == null) {
      List<Patch> patches =
          RegionTracer.trace(a, b, precision, new Motions()::of, Optional.empty(), count -> {});
      found = PatchGroups.of(patches).stream().map(Cover::new).toList();
      covers = new SoftReference<>(found);
    }
    return found;
  }
}
