package giveway.picture;

import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Stops;
import giveway.scenario.Layout;
import giveway.scenario.Leg;
import giveway.scenario.Robot;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Marks on a map what is driven backward, where robots wait, and where they stop to turn. */
final class MotionMarks {
  /** It lies over a link, which shows between the dashes. */
  private static final Stroke BACKWARD = new Stroke(Ink.ORANGE, 4.5, "8 3");

  private static final Stroke FINE_BACKWARD = new Stroke(Ink.ORANGE, 2.5, "5 2");
  private static final Stroke TURN = new Stroke(Ink.BLACK, 1.2);

  /** In pixels. The mark of a turn goes round that of a wait. */
  private static final double TURN_RADIUS = 9;

  private static final double WAIT_RADIUS = 5.5;

  /** Backward parts shorter than so many pixels get no arrowhead. */
  private static final double ROOM_FOR_AN_ARROW = 16;

  /** A place to the millimetre, at which paths share a mark. */
  private record Place(long x, long y) {
    static Place of(double x, double y) {
      return new Place(Math.round(1000 * x), Math.round(1000 * y));
    }

    Coordinate coordinate() {
      return new Coordinate(x / 1000.0, y / 1000.0);
    }
  }

  private record Reversal(int level, Geometry line) {}

  private final Plot plot;
  private final boolean isDistrict;
  private final Map<List<Object>, Reversal> reversals = new LinkedHashMap<>();

  /** In seconds, the waits at each place in view. */
  private final Map<Place, SortedSet<Double>> waits = new LinkedHashMap<>();

  /** Where each wait is, and the way that its lane runs there. */
  private final Set<Pose> lanes = new LinkedHashSet<>();

  /** The angles of the turns at each place in view. */
  private final Map<Place, Set<Double>> turns = new LinkedHashMap<>();

  /** Takes the paths and robots of a ground, and the links that are drawn with it. */
  MotionMarks(Plot plot, Ground ground, Layout layout) {
    this.plot = plot;
    isDistrict = ground.isDistrict;
    layout.links().stream()
        .flatMap(link -> link.legs().stream())
        .filter(Leg::isBackward)
        .forEach(
            leg ->
                addReversal(
                    leg.link().level(),
                    Outlines.line(
                        leg.sketch().stream().map(at -> new Coordinate(at.x(), at.y())))));
    for (Path path : ground.paths) {
      path.backward().forEach(part -> addReversal(path, part, ground.narrowest));
      for (Path.Wait wait : path.waits()) {
        lanes.add(path.poseAt(wait.position()));
        add(waits, path.poseAt(wait.position()), wait.duration(), unused -> new TreeSet<>());
      }
    }
    for (Robot robot : isDistrict ? List.<Robot>of() : ground.robots) {
      for (Stops.Stop stop : robot.track().stops().all()) {
        if (stop.turn() != 0 && stop.position() > robot.start()) {
          add(
              turns,
              robot.path().poseAt(stop.position()),
              stop.turn(),
              unused -> new LinkedHashSet<>());
        }
      }
    }
  }

  private <T extends Set<Double>> void add(
      Map<Place, T> marks, Pose at, double value, Function<Place, T> empty) {
    if (plot.shown().contains(at.x(), at.y())) {
      marks.computeIfAbsent(Place.of(at.x(), at.y()), empty).add(value);
    }
  }

  private void addReversal(Path path, Path.Backward part, double narrowest) {
    for (Path.Level level : path.byLevel()) {
      double from = Math.max(part.from(), level.from());
      double to = Math.min(part.to(), level.to());
      if (to > from) {
        List<Pose> line =
            Outlines.centreline(path, new Path.Level(from, to, level.level()), narrowest);
        addReversal(level.level(), Outlines.line(line.stream().map(Outlines::place)));
      }
    }
  }

  /** Lines with the same ends and the same middle are drawn once. */
  private void addReversal(int level, Geometry line) {
    Coordinate[] points = line.getCoordinates();
    Coordinate end = points[points.length - 1];
    Coordinate middle = new LengthIndexedLine(line).extractPoint(line.getLength() / 2);
    reversals.putIfAbsent(
        List.of(
            level,
            Place.of(points[0].x, points[0].y),
            Place.of(end.x, end.y),
            Math.round(plot.x(middle.x) / 2),
            Math.round(plot.y(middle.y) / 2)),
        new Reversal(level, line));
  }

  /** Draws what is driven backward on a level, and into {@code pins} its arrowheads. */
  void backward(int level, Markup pins) {
    List<Reversal> own = reversals.values().stream().filter(each -> each.level == level).toList();
    if (own.isEmpty()) {
      return;
    }
    Pen lines = new Pen();
    for (Reversal each : own) {
      lines.lift();
      for (Coordinate at : each.line.getCoordinates()) {
        lines.to(plot.x(at.x), plot.y(at.y));
      }
      if (each.line.getLength() * plot.scale() >= ROOM_FOR_AN_ARROW) {
        arrowhead(each.line, pins);
      }
    }
    plot.area.open("g", "class", "backward");
    (isDistrict ? FINE_BACKWARD : BACKWARD).draw(plot.area, lines);
    plot.area.close();
  }

  private void arrowhead(Geometry line, Markup pins) {
    LengthIndexedLine along = new LengthIndexedLine(line);
    Coordinate at = along.extractPoint(0.6 * line.getLength());
    Coordinate next = along.extractPoint(0.61 * line.getLength());
    double angle = Math.atan2(at.y - next.y, next.x - at.x);
    Labels.pin(pins, plot.pixel(at.x, at.y), "direction");
    head(pins, 7 * Math.cos(angle), 7 * Math.sin(angle), angle).close();
  }

  private static Markup head(Markup out, double x, double y, double angle) {
    return out.leaf("path", "d", Pen.head(x, y, angle, 14), "fill", Ink.ORANGE);
  }

  /** Draws the marks of turns and waits, which labels then keep off. */
  void halts(Markup pins, Labels labels) {
    if (showsTurns()) {
      turns.forEach(
          (place, angles) -> {
            open(pins, place, "turn", angles.stream().map(Captions::turn).distinct().toList());
            turn(pins, angles.iterator().next() > 0, TURN_RADIUS).close();
            labels.keepOff(disc(place, TURN_RADIUS));
          });
    }
    waits.forEach(
        (place, seconds) -> {
          open(pins, place, "wait", seconds.stream().map(Captions::waitOf).toList());
          pause(pins).close();
          if (namesWaits()) {
            labels.keepOff(disc(place, WAIT_RADIUS));
          }
        });
  }

  private boolean showsTurns() {
    return !turns.isEmpty() && turns.size() <= JunctionMap.MOST_NAMED;
  }

  private boolean namesWaits() {
    return waits.size() <= JunctionMap.MOST_NAMED;
  }

  private void open(Markup pins, Place place, String kind, List<String> captions) {
    Labels.pin(pins, pixel(place), kind);
    pins.text("title", String.join(", ", captions));
  }

  private Coordinate pixel(Place place) {
    return plot.pixel(place.coordinate().x, place.coordinate().y);
  }

  private Geometry disc(Place place, double pixels) {
    return Outlines.FACTORY.createPoint(place.coordinate()).buffer(pixels / plot.scale(), 2);
  }

  /** An arrow that goes three quarters of the way round the origin. */
  private static Markup turn(Markup out, boolean left, double radius) {
    double side = left ? 1 : -1;
    Pen arc = new Pen();
    for (int i = 0; i <= 18; i++) {
      double angle = Math.PI * (i / 12.0 - 1);
      arc.to(side * radius * Math.cos(angle), -radius * Math.sin(angle));
    }
    TURN.draw(out, arc);
    return out.leaf(
        "path",
        "d",
        Pen.head(-side * 5.5, 1 - radius, left ? Math.PI - 0.2 : 0.2, 7),
        "fill",
        Ink.BLACK);
  }

  /** A disc about the origin, with two bars. */
  private static Markup pause(Markup out) {
    return out.leaf("circle", "r", WAIT_RADIUS, "fill", Ink.GREEN)
        .leaf("path", "d", "M-1.6 -2.8V2.8M1.6 -2.8V2.8", "stroke", Ink.WHITE, "stroke-width", 1.6);
  }

  /** Writes the time of each wait beside its mark, if the marks are few. */
  void name(Labels labels) {
    if (namesWaits()) {
      // A district has no ground of its lanes for labels to keep off.
      double reach = 4 * TURN_RADIUS / plot.scale();
      for (Pose at : lanes) {
        labels.preferOff(
            Outlines.line(
                Stream.of(-reach, reach).map(way -> Outlines.place(Outlines.ahead(at, way)))));
      }
      waits.forEach(
          (place, seconds) ->
              labels.place(
                  plot.area,
                  seconds.stream().limit(3).map(Captions::waitOf).toList(),
                  List.of(pixel(place)),
                  TURN_RADIUS + 5,
                  "normal"));
    }
  }

  /** Adds the kinds of mark that there are to the legend. */
  void key() {
    if (!reversals.isEmpty()) {
      Markup swatch = plot.sheet.key("driven backward");
      BACKWARD.draw(swatch, new Pen().to(0, 0).to(14, 0));
      head(swatch, 24, 0, 0);
    }
    if (showsTurns()) {
      turn(swatch("stop to turn"), true, 6).close();
    }
    if (!waits.isEmpty()) {
      pause(swatch("wait")).close();
    }
  }

  private Markup swatch(String text) {
    return plot.sheet.key(text).open("g", "transform", Sheet.move(12, 0));
  }
}
