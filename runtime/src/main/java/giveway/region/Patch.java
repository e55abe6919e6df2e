package giveway.region;

import giveway.geometry.Point;
import giveway.geometry.Tolerances;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A counter-clockwise convex polygon of position pairs. A region is the union of its patches. */
final class Patch {
  final Box box;
  private final double[] xs;
  private final double[] ys;

  private Patch(double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    double minX = xs[0];
    double maxX = xs[0];
    double minY = ys[0];
    double maxY = ys[0];
    for (int i = 1; i < xs.length; i++) {
      minX = xs[i] < minX ? xs[i] : minX;
      maxX = xs[i] > maxX ? xs[i] : maxX;
      minY = ys[i] < minY ? ys[i] : minY;
      maxY = ys[i] > maxY ? ys[i] : maxY;
    }
    box = new Box(minX, maxX, minY, maxY);
  }

  /** Turns a window in a cell's coordinates into positions. */
  static Patch of(Cell cell, Window window) {
    BoundedMotion a = cell.a();
    BoundedMotion b = cell.b();
    // A turn on the spot happens all at once: what any of it hits, the position hits.
    return a.onTheSpot || b.onTheSpot
        ? of(cell.around(window))
        : of(window, new Box(a.from, a.to, b.from, b.to));
  }

  static Patch of(Box box) {
    return new Patch(
        new double[] {box.minX(), box.maxX(), box.maxX(), box.minX()},
        new double[] {box.minY(), box.minY(), box.maxY(), box.maxY()});
  }

  private static Patch of(Window window, Box frame) {
    double[] xs = new double[window.size()];
    double[] ys = new double[window.size()];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = frame.minX() * (1 - window.x(i)) + frame.maxX() * window.x(i);
      ys[i] = frame.minY() * (1 - window.y(i)) + frame.maxY() * window.y(i);
    }
    return new Patch(xs, ys);
  }

  List<Point> corners() {
    return IntStream.range(0, xs.length).mapToObj(i -> new Point(xs[i], ys[i])).toList();
  }

  Patch transposed() {
    int last = xs.length - 1;
    double[] newXs = new double[xs.length];
    double[] newYs = new double[xs.length];
    for (int i = 0; i <= last; i++) {
      newXs[i] = ys[last - i];
      newYs[i] = xs[last - i];
    }
    return new Patch(newXs, newYs);
  }

  /** The part at or beyond both positions, if there is one. */
  Optional<Patch> beyond(double x, double y) {
    if (box.maxX() <= x || box.maxY() <= y) {
      return Optional.empty();
    }
    if (box.minX() >= x && box.minY() >= y) {
      return Optional.of(this);
    }
    Window window = new Window();
    for (int i = 0; i < xs.length; i++) {
      window.add(xs[i], ys[i]);
    }
    window.keep(x, -1, 0);
    window.keep(y, 0, -1);
    return window.size() == 0 ? Optional.empty() : Optional.of(of(window, new Box(0, 1, 0, 1)));
  }

  /** Whether the two meet, give or take rounding. */
  boolean meets(Patch other) {
    return box.meets(other.box) && !hasSideBefore(other) && !other.hasSideBefore(this);
  }

  /** Looks along the normal of each side, which is sound even where a side is a speck. */
  private boolean hasSideBefore(Patch other) {
    for (int i = 0, last = xs.length - 1; i < xs.length; last = i++) {
      double nx = ys[i] - ys[last];
      double ny = xs[last] - xs[i];
      double slack = Tolerances.ROUNDING * (Math.abs(nx) + Math.abs(ny));
      double theirs = other.least(nx, ny) - slack;
      if (theirs > nx * xs[i] + ny * ys[i] && theirs > -least(-nx, -ny)) {
        return true;
      }
    }
    return false;
  }

  private double least(double nx, double ny) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < xs.length; i++) {
      double value = nx * xs[i] + ny * ys[i];
      least = value < least ? value : least;
    }
    return least;
  }

  /** The frontier of this patch alone, when the robot at x goes first, or the one at y. */
  Frontier frontier(boolean xFirst) {
    return xFirst ? lowerHull(xs, ys) : lowerHull(ys, xs);
  }

  /** The hull from the lowest corner to the right. */
  private static Frontier lowerHull(double[] xs, double[] ys) {
    int at = 0;
    for (int i = 1; i < xs.length; i++) {
      if (ys[i] < ys[at] || (ys[i] == ys[at] && xs[i] > xs[at])) {
        at = i;
      }
    }
    Frontier.Builder hull = new Frontier.Builder(xs.length);
    while (at >= 0) {
      hull.add(xs[at], ys[at]);
      at = nextOnHull(xs, ys, at);
    }
    return hull.build();
  }

  private static int nextOnHull(double[] xs, double[] ys, int at) {
    int next = -1;
    double flattest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < xs.length; i++) {
      if (xs[i] > xs[at] && (ys[i] - ys[at]) / (xs[i] - xs[at]) < flattest) {
        flattest = (ys[i] - ys[at]) / (xs[i] - xs[at]);
        next = i;
      }
    }
    return next;
  }
}
