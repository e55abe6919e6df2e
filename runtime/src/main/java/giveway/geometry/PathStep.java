package giveway.geometry;

import giveway.Internal;
import java.util.List;
import java.util.stream.IntStream;

/** One call that built a path. A path keeps its steps, so that it can be printed as it was made. */
@Internal
public sealed interface PathStep {
  record From(Point point) implements PathStep {}

  record Heading(double angle) implements PathStep {}

  record To(Point point) implements PathStep {}

  record Straight(double length) implements PathStep {}

  record Turn(boolean left, double angle, double radius) implements PathStep {}

  /** The control points, then the end. */
  record Curve(List<Point> points) implements PathStep {}

  record Limit(double speed) implements PathStep {}

  record Level(int level) implements PathStep {}

  record Backward() implements PathStep {}

  record Wait(double duration) implements PathStep {}

  record Rotated(Path original, double angle, Point about) implements PathStep {}

  /** The only step of a path that is other paths end to end. Its maker says what they stand for. */
  non-sealed interface Joined extends PathStep {
    /** Each starts where the one before ends. */
    List<Path> parts();

    /** How long robots wait at the end of a part. */
    default double waitAfter(int part) {
      return 0;
    }

    /**
     * Whether the limit on the length of a path holds for the whole, and not just for each part.
     */
    default boolean isLimited() {
      return true;
    }

    /**
     * Whether robots stop at the end of a part, as they do to turn, even if the way is straight.
     */
    default boolean stopsAfter(int part) {
      return false;
    }

    /** The levels of all ways that meet where a part starts; past the last, where that ends. */
    default IntStream levelsMeetingAt(int part) {
      return IntStream.empty();
    }
  }
}
