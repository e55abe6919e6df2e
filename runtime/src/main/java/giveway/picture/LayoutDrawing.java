package giveway.picture;

import giveway.geometry.Chords;
import giveway.geometry.Point;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Waypoint;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * Draws the links and points of a layout on a map, with as much detail as its scale leaves legible.
 */
final class LayoutDrawing {
  private static final Stroke MARKED = new Stroke(Ink.GREEN, 4);

  /** Links shorter than so many pixels get no arrowhead. */
  private static final double ROOM_FOR_AN_ARROW = 16;

  /** With more points in view than this, they are dots with no names to point at. */
  private static final int MOST_TITLED = 1000;

  /** The kinds of link that are told apart. */
  private enum Style {
    ONE_WAY("one-way link", Ink.SKY, "none"),
    TWO_WAY("two-way link", Ink.PURPLE, "none"),
    ONE_WAY_FOR_SOME("one-way, for some models", Ink.SKY, "5 3"),
    TWO_WAY_FOR_SOME("two-way, for some models", Ink.PURPLE, "5 3");

    private final String key;
    private final String colour;
    private final String dashes;

    Style(String key, String colour, String dashes) {
      this.key = key;
      this.colour = colour;
      this.dashes = dashes;
    }

    static Style of(Link link) {
      if (link.models().isEmpty()) {
        return link.isTwoWay() ? TWO_WAY : ONE_WAY;
      }
      return link.isTwoWay() ? TWO_WAY_FOR_SOME : ONE_WAY_FOR_SOME;
    }
  }

  private final Plot plot;
  private final Layout layout;
  private final Set<Object> marked;
  private final List<Waypoint> inView;
  private final Set<Style> inLegend = EnumSet.noneOf(Style.class);

  /** The pixels along a link of middling length, which the sizes of lines and dots follow. */
  private final double spacing;

  LayoutDrawing(Plot plot, Layout layout, Set<Object> marked) {
    this.plot = plot;
    this.layout = layout;
    this.marked = marked;
    Envelope view = plot.shown();
    inView =
        layout.points().stream()
            .filter(each -> view.contains(each.place().x(), each.place().y()))
            .toList();
    spacing =
        layout.links().stream()
            .mapToDouble(link -> Chords.length(sketch(link)) * plot.scale())
            .sorted()
            .skip(layout.links().size() / 2)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
  }

  private static List<Point> sketch(Link link) {
    return link.legs().get(0).sketch();
  }

  /** Round all points and links. */
  static Envelope extent(Layout layout) {
    Envelope all = new Envelope();
    Stream.concat(
            layout.points().stream().map(Waypoint::place),
            layout.links().stream().flatMap(link -> sketch(link).stream()))
        .forEach(each -> all.expandToInclude(each.x(), each.y()));
    return all;
  }

  /** Draws the links of a level, and into {@code pins} what keeps its size under a zoom. */
  void links(int level, Markup pins) {
    List<Link> links = layout.links().stream().filter(link -> link.level() == level).toList();
    Map<Style, Pen> lines = new EnumMap<>(Style.class);
    for (Link link : links) {
      trace(link, lines.computeIfAbsent(Style.of(link), unused -> new Pen()));
      // A backward link has the arrowhead of its mark.
      if (!link.isTwoWay() && !link.isBackward()) {
        arrowhead(link, pins);
      }
    }
    lines.forEach(
        (style, pen) -> {
          plot.area.open("g", "class", "links");
          new Stroke(style.colour, Math.max(0.5, Math.min(2.5, spacing / 8)), style.dashes)
              .draw(plot.area, pen);
          plot.area.close();
          if (inLegend.add(style)) {
            key(style);
          }
        });
    for (Link link : links.stream().filter(marked::contains).toList()) {
      plot.area.open("g", "class", "link marked");
      MARKED.draw(plot.area, trace(link, new Pen()));
      plot.area.close();
    }
  }

  private void key(Style style) {
    Stroke key = new Stroke(style.colour, 2, style.dashes);
    if (style.colour.equals(Ink.SKY)) {
      plot.sheet.keyArrow(style.key, key);
    } else {
      plot.sheet.keyLine(style.key, key);
    }
  }

  private Pen trace(Link link, Pen pen) {
    pen.lift();
    sketch(link).forEach(each -> pen.to(plot.x(each.x()), plot.y(each.y())));
    return pen;
  }

  /** It stands past the middle, so that two opposite links on one line each show their own. */
  private void arrowhead(Link link, Markup pins) {
    List<Point> line = sketch(link);
    double ahead = 0.6 * Chords.length(line);
    if (ahead * plot.scale() < 0.6 * ROOM_FOR_AN_ARROW) {
      return;
    }
    int next = 1;
    while (next < line.size() - 1 && ahead > line.get(next - 1).distanceTo(line.get(next))) {
      ahead -= line.get(next - 1).distanceTo(line.get(next));
      next++;
    }
    Point from = line.get(next - 1);
    double heading = Math.atan2(line.get(next).y() - from.y(), line.get(next).x() - from.x());
    double x = from.x() + ahead * Math.cos(heading);
    double y = from.y() + ahead * Math.sin(heading);
    if (plot.shown().contains(x, y)) {
      double size = Math.max(6, Math.min(11, spacing / 3));
      Labels.pin(pins, plot.pixel(x, y), "direction");
      pins.leaf(
              "path",
              "d",
              Pen.head(size / 2 * Math.cos(heading), -size / 2 * Math.sin(heading), -heading, size),
              "fill",
              Ink.SKY)
          .close();
    }
  }

  /** Draws the points, into {@code pins} unless they are very many. */
  void points(Markup pins) {
    double radius = Math.max(0.5, Math.min(3.5, spacing / 8));
    Pen dots = new Pen();
    for (Waypoint point : inView) {
      Coordinate at = pixel(point);
      if (inView.size() > MOST_TITLED && !marked.contains(point)) {
        dots.lift().to(at.x, at.y).to(at.x, at.y);
        continue;
      }
      String ink = marked.contains(point) ? Ink.GREEN : Ink.BLACK;
      Labels.pin(pins, at, marked.contains(point) ? "point marked" : "point");
      pins.text("title", point.name());
      point
          .heading()
          .ifPresent(
              angle ->
                  new Stroke(ink, radius / 2)
                      .draw(
                          pins,
                          new Pen()
                              .to(0, 0)
                              .to(
                                  3.5 * radius * Math.cos(angle),
                                  -3.5 * radius * Math.sin(angle))));
      pins.leaf("circle", "r", marked.contains(point) ? 6 : radius, "fill", ink).close();
    }
    if (inView.size() > MOST_TITLED) {
      plot.area.leaf(
          "path",
          "class",
          "points",
          "d",
          dots,
          "stroke",
          Ink.BLACK,
          "stroke-width",
          2 * radius,
          "stroke-linecap",
          "round");
    }
    if (!inView.isEmpty()) {
      plot.sheet.key("point").leaf("circle", "cx", 12, "r", 3.5, "fill", Ink.BLACK);
    }
  }

  /** Has labels avoid the points and links in view, if the points are so many at most. */
  void keepClear(Labels labels, int most) {
    if (inView.size() <= most) {
      for (Waypoint point : inView) {
        labels.keepOff(
            Outlines.FACTORY.createPoint(coordinate(point.place())).buffer(4 / plot.scale(), 2));
      }
      layout.links().stream()
          .map(
              link ->
                  Outlines.FACTORY.createLineString(
                      sketch(link).stream()
                          .map(LayoutDrawing::coordinate)
                          .toArray(Coordinate[]::new)))
          .filter(line -> line.getEnvelopeInternal().intersects(plot.shown()))
          .forEach(labels::preferOff);
    }
  }

  /** Names the points in view if they are so many at most, and else only the marked one. */
  void name(Labels labels, int most) {
    List<Waypoint> named =
        inView.stream().filter(each -> inView.size() <= most || marked.contains(each)).toList();
    keepClear(labels, most);
    named.forEach(
        point ->
            labels.place(
                plot.area,
                List.of(Type.shorten(point.name())),
                List.of(pixel(point)),
                8,
                "normal"));
  }

  private static Coordinate coordinate(Point point) {
    return new Coordinate(point.x(), point.y());
  }

  private Coordinate pixel(Waypoint point) {
    return plot.pixel(point.place().x(), point.place().y());
  }
}
