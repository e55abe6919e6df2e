package giveway.geometry;

import giveway.Internal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Two tracks by their forms and by where the second lies from the first. Pairs that differ only by
 * a shift and a turn of both have equal arrangements, and so the same obstacle region.
 */
@Internal
public final class Arrangement {
  /** A track as its form, which is the track seen from its start, and the pose of that start. */
  public static final class Placed {
    private final Track track;
    private final Track form;
    private final Pose origin;
    private final double cos;
    private final double sin;

    private Placed(Track track, Track form, Pose origin) {
      this.track = track;
      this.form = form;
      this.origin = origin;
      cos = Math.cos(origin.heading());
      sin = Math.sin(origin.heading());
    }

    public Track track() {
      return track;
    }
  }

  /**
   * Places tracks. Forms that are equal but for rounding become one object, which makes
   * arrangements quick to compare.
   */
  public static final class Forms {
    private final Map<Integer, List<Track>> known = new HashMap<>();

    public Placed place(Track track) {
      Pose origin = track.origin();
      Track form = track.seenFrom(origin);
      List<Track> similar =
          known.computeIfAbsent(form.hashWithoutPoses(), unused -> new ArrayList<>());
      for (Track earlier : similar) {
        if (earlier.equalsButForRounding(form)) {
          return new Placed(track, earlier, origin);
        }
      }
      similar.add(form);
      return new Placed(track, form, origin);
    }
  }

  private final Track first;
  private final Track second;
  private final double x;
  private final double y;
  private final double heading;

  public Arrangement(Placed a, Placed b) {
    first = a.form;
    second = b.form;
    double dx = b.origin.x() - a.origin.x();
    double dy = b.origin.y() - a.origin.y();
    x = Centreline.roundLength(a.cos * dx + a.sin * dy);
    y = Centreline.roundLength(a.cos * dy - a.sin * dx);
    heading = Centreline.roundHeading(b.origin.heading() - a.origin.heading());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Arrangement that
        && x == that.x
        && y == that.y
        && heading == that.heading
        && first.equals(that.first)
        && second.equals(that.second);
  }

  @Override
  public int hashCode() {
    int place = 31 * (31 * Double.hashCode(x) + Double.hashCode(y)) + Double.hashCode(heading);
    return 31 * (31 * place + first.hashCode()) + second.hashCode();
  }
}
