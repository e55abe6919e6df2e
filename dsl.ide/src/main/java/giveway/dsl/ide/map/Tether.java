package giveway.dsl.ide.map;

import giveway.geometry.Point;
import java.util.ArrayList;
import java.util.List;

/** A polyline or a Bezier curve that follows when one of its points is dragged. */
record Tether(List<Point> points, int dragged, boolean curved) {
  List<Point> lineWith(Point place) {
    List<Point> moved = new ArrayList<>(points);
    moved.set(dragged, place);
    return curved ? Polylines.curve(moved) : moved;
  }
}
