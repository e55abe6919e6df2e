package giveway.ui.view;

import giveway.dsl.ide.map.Clipping;
import giveway.dsl.ide.map.Pixel;
import giveway.dsl.ide.map.Viewport;
import giveway.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Rectangle;

/** Draws shapes that are given in metres, through a viewport. Widths and sizes are in pixels. */
final class MapBrush {
  private final GC gc;
  private final Viewport viewport;
  private final List<Rectangle> labels = new ArrayList<>();

  MapBrush(GC gc, Viewport viewport) {
    this.gc = gc;
    this.viewport = viewport;
    gc.setAntialias(SWT.ON);
    gc.setFillRule(SWT.FILL_EVEN_ODD);
  }

  /** For all that follows, from 0 to 255. */
  void opacity(int alpha) {
    gc.setAlpha(alpha);
  }

  void stroke(List<List<Point>> lines, Color colour, int width, boolean dashed) {
    gc.setForeground(colour);
    gc.setLineWidth(width);
    gc.setLineStyle(dashed ? SWT.LINE_DASH : SWT.LINE_SOLID);
    // Strokes that cross within one path are slow to draw, so each line has its own.
    lines.forEach(line -> trace(List.of(line), gc::drawPath));
  }

  /** Fills a shape, given its outer edges and those of its holes. */
  void fill(List<List<Point>> rings, Color colour) {
    gc.setBackground(colour);
    trace(rings, gc::fillPath);
  }

  private void trace(List<List<Point>> lines, Consumer<Path> draw) {
    List<List<Pixel>> shown =
        lines.stream()
            .map(line -> Clipping.onScreen(line, viewport))
            .filter(line -> line.size() > 1)
            .toList();
    if (!shown.isEmpty()) {
      tracePixels(shown, draw);
    }
  }

  private void tracePixels(List<List<Pixel>> lines, Consumer<Path> draw) {
    Path path = new Path(gc.getDevice());
    try {
      for (List<Pixel> line : lines) {
        path.moveTo((float) line.get(0).x(), (float) line.get(0).y());
        line.stream().skip(1).forEach(each -> path.lineTo((float) each.x(), (float) each.y()));
      }
      draw.accept(path);
    } finally {
      path.dispose();
    }
  }

  /** An arrowhead whose tip is this share of the way from one place to another. */
  void arrowhead(Point from, Point to, double share, Color colour, double size) {
    Pixel start = viewport.pixel(from);
    Pixel end = viewport.pixel(to);
    Pixel tip =
        new Pixel(
            start.x() + share * (end.x() - start.x()), start.y() + share * (end.y() - start.y()));
    if (viewport.shown().holds(viewport.place(tip))) {
      double back = Math.atan2(start.y() - end.y(), start.x() - end.x());
      gc.setBackground(colour);
      tracePixels(
          List.of(List.of(tip, towards(tip, back - 0.4, size), towards(tip, back + 0.4, size))),
          gc::fillPath);
    }
  }

  private static Pixel towards(Pixel from, double angle, double distance) {
    return new Pixel(from.x() + distance * Math.cos(angle), from.y() + distance * Math.sin(angle));
  }

  void disc(Point place, int radius, Color inside, Color edge) {
    Rectangle box = box(place, radius, inside, edge, 1);
    gc.fillOval(box.x, box.y, box.width, box.height);
    gc.drawOval(box.x, box.y, box.width, box.height);
  }

  void square(Point place, int half, Color inside, Color edge) {
    Rectangle box = box(place, half, inside, edge, 1);
    gc.fillRectangle(box);
    gc.drawRectangle(box);
  }

  void ring(Point place, int radius, Color colour) {
    Rectangle box = box(place, radius, colour, colour, 2);
    gc.drawOval(box.x, box.y, box.width, box.height);
  }

  /** Takes up the colours, and gives the square round a place, kept near the screen. */
  private Rectangle box(Point place, int half, Color inside, Color edge, int width) {
    gc.setBackground(inside);
    gc.setForeground(edge);
    gc.setLineWidth(width);
    gc.setLineStyle(SWT.LINE_SOLID);
    Pixel at = viewport.pixel(place);
    return new Rectangle(near(at.x()) - half, near(at.y()) - half, 2 * half, 2 * half);
  }

  private static int near(double pixel) {
    return (int) Math.max(-1000, Math.min(30_000, Math.floor(pixel)));
  }

  /** Keeps later labels off the mark at a place. */
  void keepClear(Point place) {
    Pixel at = viewport.pixel(place);
    labels.add(new Rectangle(near(at.x()) - 3, near(at.y()) - 3, 6, 6));
  }

  /** Writes centred on a place, unless an earlier label is in the way. */
  void labelOn(Point place, String text, Color colour) {
    Pixel at = viewport.pixel(place);
    var size = gc.stringExtent(text);
    write(
        new Rectangle(near(at.x()) - size.x / 2, near(at.y()) - size.y / 2, size.x, size.y),
        text,
        colour);
  }

  /** Writes beside a place, in the first corner where no earlier label is in the way. */
  void label(Point place, String text, Color colour) {
    Pixel at = viewport.pixel(place);
    var size = gc.stringExtent(text);
    for (int x : new int[] {near(at.x()) + 7, near(at.x()) - 10 - size.x}) {
      for (int y : new int[] {near(at.y()) - size.y - 2, near(at.y()) + 3}) {
        if (x >= 0
            && x + size.x <= viewport.width()
            && write(new Rectangle(x, y, size.x + 3, size.y), text, colour)) {
          return;
        }
      }
    }
  }

  private boolean write(Rectangle box, String text, Color colour) {
    if (labels.stream().anyMatch(box::intersects)) {
      return false;
    }
    labels.add(box);
    gc.setForeground(colour);
    gc.drawString(text, box.x, box.y, true);
    return true;
  }
}
