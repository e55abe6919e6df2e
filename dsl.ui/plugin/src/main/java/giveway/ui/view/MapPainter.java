package giveway.ui.view;

import giveway.Text;
import giveway.dsl.ide.map.Bounds;
import giveway.dsl.ide.map.Gesture;
import giveway.dsl.ide.map.Handle;
import giveway.dsl.ide.map.Line;
import giveway.dsl.ide.map.MapPointer;
import giveway.dsl.ide.map.Pixel;
import giveway.dsl.ide.map.Scene;
import giveway.dsl.ide.map.Viewport;
import giveway.dsl.way.PathDecl;
import giveway.geometry.Point;
import giveway.picture.MapOverlay;
import giveway.scenario.Station;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;

/** Paints the map once, from the ground up to the gesture that is under way. */
final class MapPainter {
  private static final int OPAQUE = 255;
  private static final int FAINT = 45;
  private static final int MOST_NAMED = 120;

  /** A line of fewer pixels has no room for an arrowhead. */
  private static final int ARROW_ROOM = 28;

  private final GC gc;
  private final MapInk ink;
  private final MapPointer pointer;
  private final Scene scene;
  private final Viewport viewport;
  private final Bounds shown;
  private final MapOverlay overlay;
  private final MapBrush brush;
  private final List<Handle> handles;
  private final boolean crowded;

  MapPainter(GC gc, MapInk ink, MapPointer pointer) {
    this.gc = gc;
    this.ink = ink;
    this.pointer = pointer;
    scene = pointer.scene();
    viewport = scene.viewport();
    shown = viewport.shown().grown(8 / viewport.scale());
    overlay = scene.findings().overlay();
    brush = new MapBrush(gc, viewport);
    handles = scene.handlesInView();
    crowded = scene.isCrowdedBy(handles);
  }

  /** The gestures are those that are finished, and not yet part of the map. */
  void paint(List<Gesture> unsettled) {
    gc.setBackground(ink.paper());
    gc.fillRectangle(0, 0, viewport.width(), viewport.height());
    double spacing = viewport.roundLength(50);
    grid(spacing);
    overlay.roads().forEach(road -> brush.fill(road.rings(), ink.road()));
    fill(overlay.conflicts(), ink.conflict());
    scene.content().lines().stream().filter(line -> line.bounds().meets(shown)).forEach(this::line);
    brush.opacity(OPAQUE);
    brush.stroke(
        scene.findings().markedLines().stream().map(Line::points).toList(), MapInk.GREEN, 3, false);
    brush.stroke(overlay.entryLines(), ink.text(), 2, false);
    List<Station> stations = stationsInView();
    stations.forEach(
        each -> brush.square(each.point().place(), crowded ? 1 : 6, MapInk.GREEN, MapInk.GREEN));
    fill(overlay.atHome(), ink.blue());
    handles.stream()
        .filter(each -> each.kind() != Handle.Kind.ROBOT)
        .filter(each -> !crowded || isMarked(each))
        .forEach(this::handle);
    handles.stream().filter(each -> each.kind() == Handle.Kind.ROBOT).forEach(this::handle);
    faults();
    names(stations);
    unsettled.forEach(this::gesture);
    pointer.gesture().ifPresent(this::gesture);
    pointer.looseLink().ifPresent(line -> brush.stroke(List.of(line), ink.text(), 1, true));
    pointer.hovered().ifPresent(handle -> brush.ring(handle.place(), 8, MapInk.GREEN));
    scaleBar(spacing);
  }

  /** Those at the points that are in view, and on the chosen level. */
  private List<Station> stationsInView() {
    Set<String> points =
        handles.stream()
            .filter(each -> each.kind() == Handle.Kind.POINT)
            .map(Handle::label)
            .collect(Collectors.toSet());
    return scene.content().stations().stream()
        .filter(each -> points.contains(each.point().name()))
        .toList();
  }

  private void grid(double spacing) {
    List<List<Point>> lines = new ArrayList<>();
    for (double i = Math.ceil(shown.left() / spacing); i * spacing < shown.right(); i++) {
      lines.add(
          List.of(new Point(i * spacing, shown.bottom()), new Point(i * spacing, shown.top())));
    }
    for (double i = Math.ceil(shown.bottom() / spacing); i * spacing < shown.top(); i++) {
      lines.add(
          List.of(new Point(shown.left(), i * spacing), new Point(shown.right(), i * spacing)));
    }
    brush.stroke(lines, ink.grid(), 1, false);
  }

  private void scaleBar(double length) {
    Point start = viewport.place(new Pixel(8, viewport.height() - 8));
    Point end = new Point(start.x() + length, start.y());
    brush.stroke(List.of(List.of(start, end)), ink.text(), 2, false);
    brush.label(start, Text.number(length) + " m", ink.text());
  }

  private void fill(List<MapOverlay.Area> areas, Color colour) {
    for (MapOverlay.Area area : areas) {
      brush.opacity(scene.includes(area.level()) ? OPAQUE : FAINT);
      brush.fill(area.rings(), colour);
    }
    brush.opacity(OPAQUE);
  }

  /** A line above the ground gets a casing, so that it is seen to pass over the others. */
  private void line(Line line) {
    boolean guide = line.kind() == Line.Kind.GUIDE;
    boolean chosen = scene.includes(line.level());
    if (guide && (crowded || !chosen)) {
      return;
    }
    List<Point> points = line.points();
    Color colour = ink.of(line.kind());
    int width = guide || crowded || line.kind() == Line.Kind.PATH ? 1 : 2;
    brush.opacity(!chosen ? FAINT : line.level() < 0 && scene.level().isEmpty() ? 130 : OPAQUE);
    if (line.level() > 0 && chosen && !guide && !crowded) {
      brush.stroke(List.of(points), ink.grey(), 9, false);
      brush.stroke(List.of(points), ink.paper(), 7, false);
    }
    brush.stroke(List.of(points), colour, width, guide || line.restricted());
    Bounds bounds = line.bounds();
    double extent = Math.max(bounds.right() - bounds.left(), bounds.top() - bounds.bottom());
    if (!guide && line.kind() != Line.Kind.TWO_WAY && extent * viewport.scale() > ARROW_ROOM) {
      int middle = points.size() / 2;
      brush.arrowhead(points.get(middle - 1), points.get(middle), 0.65, colour, 10);
    }
  }

  private boolean isMarked(Handle handle) {
    return scene.findings().marked().contains(handle.owner());
  }

  private void handle(Handle handle) {
    boolean marked = isMarked(handle);
    Color inside = marked ? MapInk.GREEN : ink.paper();
    if (handle.kind() == Handle.Kind.ROBOT) {
      handle.outlines().forEach(ring -> brush.fill(List.of(ring), ink.blue()));
      brush.stroke(handle.outlines(), inside, marked ? 3 : 1, false);
      brush.disc(handle.place(), 2, ink.blue(), ink.blue());
    } else if (handle.kind() == Handle.Kind.POINT) {
      brush.disc(handle.place(), marked ? 5 : 4, inside, ink.text());
    } else if (handle.kind() == Handle.Kind.CORNER) {
      brush.square(handle.place(), 3, inside, ink.text());
    } else {
      brush.disc(handle.place(), 3, marked ? MapInk.GREEN : ink.grey(), ink.grey());
    }
  }

  private void faults() {
    fill(overlay.stuck(), MapInk.VERMILION);
    overlay.stuck().forEach(robot -> brush.stroke(robot.rings(), ink.text(), 1, false));
    brush.stroke(overlay.arrows(), ink.text(), 1, false);
    overlay.arrows().forEach(ends -> brush.arrowhead(ends.get(0), ends.get(1), 1, ink.text(), 8));
    overlay.fault().ifPresent(place -> brush.ring(place, 14, MapInk.VERMILION));
  }

  /** The more important names come first, since a name is left out if it finds no room. */
  private void names(List<Station> stations) {
    overlay.stuckNames().forEach((name, place) -> brush.labelOn(place, name, ink.text()));
    List<Handle> named = handles.stream().filter(each -> !each.label().isEmpty()).toList();
    if (named.size() <= MOST_NAMED) {
      named.forEach(each -> brush.keepClear(each.place()));
    }
    Set<String> written = new HashSet<>();
    if (stations.size() <= MOST_NAMED / 4) {
      stations.forEach(each -> brush.label(each.point().place(), each.name(), MapInk.GREEN));
      stations.stream()
          .filter(each -> each.name().equals(each.point().name()))
          .forEach(each -> written.add(each.name()));
    }
    if (named.size() <= MOST_NAMED) {
      named.stream()
          .filter(each -> !written.contains(each.label()))
          .forEach(each -> brush.label(each.place(), each.label(), ink.text()));
    }
    List<Line> paths =
        scene.content().lines().stream()
            .filter(line -> line.kind() == Line.Kind.PATH && scene.includes(line.level()))
            .toList();
    for (Line path : paths.size() <= MOST_NAMED / 4 ? paths : List.<Line>of()) {
      Point end = path.points().get(path.points().size() - 1);
      if (shown.holds(end) && path.owner() instanceof PathDecl declaration) {
        brush.label(end, declaration.getName(), ink.grey());
      }
    }
  }

  private void gesture(Gesture gesture) {
    brush.stroke(gesture.sketch(), MapInk.GREEN, 2, false);
    brush.disc(gesture.place(), 4, MapInk.GREEN, ink.text());
  }
}
