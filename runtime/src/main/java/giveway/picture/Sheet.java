package giveway.picture;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** A whole picture: a title, a drawing, and a legend below it. */
final class Sheet {
  static final double WIDTH = 640;

  /** The width of a district's map. */
  static final double WIDE = 900;

  static final double EDGE = 12;
  private static final double SWATCH = 24;

  private record Entry(String text, Markup swatch) {}

  private final String title;
  private final double width;
  private final List<Entry> legend = new ArrayList<>();

  Sheet(String title) {
    this(title, WIDTH);
  }

  Sheet(String title, double width) {
    this.title = title;
    this.width = width;
  }

  /** Adds to the legend. The swatch is drawn 24 wide, about the line y = 0. */
  Markup key(String text) {
    legend.add(new Entry(text, new Markup()));
    return legend.get(legend.size() - 1).swatch;
  }

  void keyArea(String text, String fill, String outline) {
    key(text)
        .leaf(
            "rect",
            "x",
            1,
            "y",
            -5,
            "width",
            SWATCH - 2,
            "height",
            10,
            "fill",
            fill,
            "stroke",
            outline);
  }

  void keyLine(String text, Stroke stroke) {
    stroke.draw(key(text), new Pen().to(0, 0).to(SWATCH, 0));
  }

  void keyArrow(String text, Stroke stroke) {
    Pen.arrow(key(text), new Coordinate(0, 0), new Coordinate(SWATCH, 0), 0, 0, stroke);
  }

  /** Puts a drawing of this height, as wide as the sheet, between the title and the legend. */
  Picture finish(Markup drawing, double height) {
    Markup body = new Markup();
    double y = EDGE;
    for (String line : Type.wrap(title, (width - 2 * EDGE) / 1.2)) {
      y += Type.LINE + 2;
      body.text("text", line, "x", EDGE, "y", y - 5, "font-size", 13, "font-weight", "bold");
    }
    body.open("g", "transform", move(0, y + 6)).raw(drawing).close();
    y += height + 18;
    double x = EDGE;
    body.open("g", "class", "legend");
    for (Entry entry : legend) {
      double taken = SWATCH + 6 + Type.width(entry.text);
      if (x > EDGE && x + taken > width - EDGE) {
        x = EDGE;
        y += Type.LINE + 2;
      }
      body.open("g", "transform", move(x, y))
          .raw(entry.swatch)
          .text("text", entry.text, "x", SWATCH + 6, "y", 4)
          .close();
      x += taken + 12;
    }
    return document(title, width, Math.ceil(y + (legend.isEmpty() ? 0 : EDGE + 6)), body.close());
  }

  /** An SVG document with a white ground. */
  static Picture document(String title, double width, double height, Markup body) {
    Markup svg = new Markup();
    svg.open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "width",
            width,
            "height",
            height,
            "viewBox",
            "0 0 " + Markup.number(width) + " " + Markup.number(height),
            "role",
            "img",
            "aria-label",
            title,
            "font-family",
            "Helvetica, Arial, sans-serif",
            "font-size",
            Type.SIZE,
            "fill",
            Ink.BLACK)
        .leaf("rect", "width", "100%", "height", "100%", "fill", Ink.WHITE)
        .raw(body)
        .close();
    return new Picture(title, svg.toString());
  }

  static String move(double x, double y) {
    return "translate(" + Markup.number(x) + " " + Markup.number(y) + ")";
  }
}
