package giveway.picture;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryComponentFilter;
import org.locationtech.jts.geom.LinearRing;

/**
 * A frame with two axes. What is drawn in it is in pixels from its top left corner, and clipped.
 */
final class Plot {
  private static final double RIGHT = 28;
  private static final double ROW = 44;
  private static final double TALLEST_MAP = 640;

  final Sheet sheet;
  final Markup area = new Markup();
  final double width;
  final double height;
  private final Axis xs;
  private final Axis ys;
  private final double left;
  private final boolean grid;

  /** A chart, with a grid. */
  Plot(String title, Axis xs, Axis ys, double height) {
    this(title, Sheet.WIDTH, xs, ys, marginFor(ys, height), height, true);
  }

  private Plot(
      String title, double sheetWidth, Axis xs, Axis ys, double left, double height, boolean grid) {
    sheet = new Sheet(title, sheetWidth);
    this.xs = xs;
    this.ys = ys;
    this.left = left;
    this.height = height;
    this.grid = grid;
    width = sheetWidth - left - RIGHT;
  }

  /** A chart on a wide sheet, with no grid. */
  static Plot wide(String title, Axis xs, Axis ys, double height) {
    return new Plot(title, Sheet.WIDE, xs, ys, marginFor(ys, height), height, false);
  }

  private static double marginFor(Axis ys, double height) {
    return Math.max(58, ys.widest(height / ROW) + 40);
  }

  /** A map on a sheet of this width that shows at least so much, with one scale for both axes. */
  static Plot map(String title, double sheetWidth, Envelope shown) {
    double left = marginFor(new Axis("", shown.getMinY(), shown.getMaxY()), 400) + 12;
    double width = sheetWidth - left - RIGHT;
    double height =
        Math.rint(
            Math.max(
                0.5 * width,
                Math.min(
                    Math.min(width, TALLEST_MAP), width * shown.getHeight() / shown.getWidth())));
    double metres = Math.max(shown.getWidth() / width, shown.getHeight() / height);
    Coordinate centre = shown.centre();
    return new Plot(
        title,
        sheetWidth,
        new Axis("x (m)", centre.x - metres * width / 2, centre.x + metres * width / 2),
        new Axis("y (m)", centre.y - metres * height / 2, centre.y + metres * height / 2),
        left,
        height,
        false);
  }

  double x(double value) {
    return width * xs.share(value);
  }

  double y(double value) {
    return height * (1 - ys.share(value));
  }

  Coordinate pixel(double x, double y) {
    return new Coordinate(x(x), y(y));
  }

  /** Pixels for each unit along x. */
  double scale() {
    return width / (xs.max() - xs.min());
  }

  Envelope shown() {
    return new Envelope(xs.min(), xs.max(), ys.min(), ys.max());
  }

  /** The rings of a polygon, or of several. */
  Pen outline(Geometry shape) {
    Pen pen = new Pen();
    shape.apply(
        (GeometryComponentFilter)
            part -> {
              if (part instanceof LinearRing ring) {
                Arrays.stream(ring.getCoordinates())
                    .skip(1)
                    .forEach(each -> pen.to(x(each.x), y(each.y)));
                pen.close();
              }
            });
    return pen;
  }

  Picture finish() {
    Markup out = new Markup();
    out.open("g", "transform", Sheet.move(left, 0));
    double across = width / (xs.widest(width / 70) + 30);
    List<Axis.Tick> columns = xs.ticks(Math.min(across, width / 55));
    List<Axis.Tick> rows = ys.ticks(height / ROW);
    if (grid) {
      Pen lines = new Pen();
      columns.forEach(tick -> lines.lift().to(x(tick.value()), 0).to(x(tick.value()), height));
      rows.forEach(tick -> lines.lift().to(0, y(tick.value())).to(width, y(tick.value())));
      new Stroke(Ink.GRID, 1).draw(out, lines);
    }
    out.open("svg", "class", "area", "width", width, "height", height, "overflow", "hidden")
        .raw(area)
        .close();
    out.leaf(
        "rect", "class", "frame", "width", width, "height", height, "fill", "none", "stroke",
        Ink.GREY);
    out.open("g", "class", "x-ticks", "text-anchor", "middle");
    for (Axis.Tick tick : columns) {
      out.open("g", "transform", Sheet.move(x(tick.value()), height))
          .leaf("path", "d", "M0 0V4", "stroke", Ink.GREY)
          .text("text", tick.text(), "y", 17)
          .close();
    }
    out.close().open("g", "class", "y-ticks", "text-anchor", "end");
    for (Axis.Tick tick : rows) {
      out.open("g", "transform", Sheet.move(0, y(tick.value())))
          .leaf("path", "d", "M0 0H-4", "stroke", Ink.GREY)
          .text("text", tick.text(), "x", -7, "y", 4)
          .close();
    }
    out.close()
        .text("text", xs.label(), "x", width / 2, "y", height + 35, "text-anchor", "middle")
        .text(
            "text",
            ys.label(),
            "transform",
            Sheet.move(22 - left, height / 2) + " rotate(-90)",
            "text-anchor",
            "middle");
    return sheet.finish(out.close(), height + 42);
  }
}
