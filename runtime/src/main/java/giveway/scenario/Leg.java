package giveway.scenario;

import giveway.Internal;
import giveway.geometry.Chords;
import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A {@link Link} as it is driven in one direction. */
public final class Leg {
  private final Link link;
  private final Waypoint from;
  private final Waypoint to;

  /** The start, the corners or control points, and the end. */
  private final List<Point> shape;

  private final boolean curved;
  private final boolean backward;
  private final double roughLength;

  /** Made on first use: a curve takes hundreds of arcs, and most legs of a site are on no path. */
  private @Nullable Path path;

  Leg(Link link, Waypoint from, Waypoint to, List<Point> shape, boolean curved, boolean backward) {
    this.backward = backward;
    this.link = link;
    this.from = from;
    this.to = to;
    this.shape = List.copyOf(shape);
    this.curved = curved;
    roughLength = curved ? Chords.curveLength(shape) : Chords.length(shape);
  }

  /** The link that it is a direction of. */
  public Link link() {
    return link;
  }

  /** The name that its link has in another system, for this direction. */
  public Optional<String> id() {
    List<String> ids = link.ids();
    return ids.isEmpty()
        ? Optional.empty()
        : Optional.of(ids.get(from.equals(link.from()) ? 0 : ids.size() - 1));
  }

  /** Whether a model may drive it, and can. */
  @Internal
  public boolean isOpenTo(Model model) {
    return link.allows(model) && (!backward || model.reverse().isPresent());
  }

  /** Where it starts. */
  public Waypoint from() {
    return from;
  }

  /** Where it ends. */
  public Waypoint to() {
    return to;
  }

  /** Whether it is driven tail first, which takes a model that can reverse. */
  public boolean isBackward() {
    return backward;
  }

  /**
   * Its line, speed limit, level and direction. Each path along this leg holds an exact copy of
   * them.
   */
  public synchronized Path path() {
    if (path == null) {
      PathBuilder line = Path.named(toString()).from(from.place().x(), from.place().y());
      if (curved) {
        qualify(
            shape.size() == 3
                ? line.curve(shape.get(1), shape.get(2))
                : line.curve(shape.get(1), shape.get(2), shape.get(3)));
      } else {
        shape.stream().skip(1).forEach(corner -> qualify(line.to(corner.x(), corner.y())));
      }
      path = line.build();
    }
    return path;
  }

  private void qualify(PathBuilder afterSegment) {
    link.limit().ifPresent(afterSegment::limit);
    if (link.level() != 0) {
      afterSegment.level(link.level());
    }
    if (backward) {
      afterSegment.backward();
    }
  }

  /** Points along it from start to end, close enough together to draw it by. */
  @Internal
  public List<Point> sketch() {
    return curved ? Chords.ofCurve(shape, 24) : shape;
  }

  /** The length without the cost of {@link #path}: exact but for a curve. */
  double roughLength() {
    return roughLength;
  }

  /** Whether some model could drive this leg and the other, and would follow the same line. */
  boolean repeats(Leg other) {
    return to.equals(other.to)
        && link.level() == other.link.level()
        && curved == other.curved
        && backward == other.backward
        && shape.equals(other.shape)
        && (link.models().isEmpty() || link.models().stream().anyMatch(other.link::allows));
  }

  /** Gives "A to B". */
  @Override
  public String toString() {
    return from + " to " + to;
  }
}
