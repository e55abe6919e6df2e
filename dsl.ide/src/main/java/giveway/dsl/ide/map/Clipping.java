package giveway.dsl.ide.map;

import giveway.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Cuts shapes down to the screen, by Sutherland and Hodgman's method. Toolkits overflow on the
 * coordinates that a long link has under a high zoom.
 */
public final class Clipping {
  /** What is cut off is replaced by a line this many pixels outside the screen. */
  private static final double OUTSIDE = 32;

  private Clipping() {}

  /**
   * The pixels of a polyline, or of a ring that ends where it starts; none if it is out of view.
   */
  public static List<Pixel> onScreen(List<Point> points, Viewport viewport) {
    Bounds window = viewport.shown().grown(OUTSIDE / viewport.scale());
    List<Point> kept = points;
    if (!points.stream().allMatch(window::holds)) {
      kept = within(kept, point -> point.x() - window.left());
      kept = within(kept, point -> window.right() - point.x());
      kept = within(kept, point -> point.y() - window.bottom());
      kept = within(kept, point -> window.top() - point.y());
    }
    return kept.stream().map(viewport::pixel).toList();
  }

  /** Keeps what lies in the half-plane where the depth is not negative. */
  private static List<Point> within(List<Point> points, ToDoubleFunction<Point> depth) {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Point from = points.get(Math.max(0, i - 1));
      Point to = points.get(i);
      double before = depth.applyAsDouble(from);
      double after = depth.applyAsDouble(to);
      if ((before < 0) != (after < 0)) {
        kept.add(Polylines.between(from, to, before / (before - after)));
      }
      if (after >= 0) {
        kept.add(to);
      }
    }
    if (!kept.isEmpty() && points.get(0).equals(points.get(points.size() - 1))) {
      kept.add(kept.get(0));
    }
    return kept;
  }
}
