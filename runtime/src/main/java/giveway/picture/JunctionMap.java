package giveway.picture;

import static java.util.Objects.requireNonNull;

import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.priority.Edge;
import giveway.scenario.Layout;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Draws a {@link Ground} to scale, and robots on it. */
final class JunctionMap {
  private static final Stroke PATH = new Stroke(Ink.GREY, 1);
  private static final Stroke MARKED = new Stroke(Ink.GREEN, 3);
  private static final Stroke ENTRY = new Stroke(Ink.BLACK, 2.5);
  private static final Stroke FINE_ENTRY = new Stroke(Ink.BLACK, 1);
  private static final Stroke WAITS = new Stroke(Ink.BLACK, 1.8);
  private static final double ARROWS_APART = 130;
  static final int MOST_NAMED = 80;

  final Plot plot;
  private final Ground ground;
  private final Set<Object> marked;
  final Labels labels;
  private final LayoutDrawing layout;
  private final Decks decks;
  private final MotionMarks motion;
  private final Optional<Streets> streets;

  /** Those that are drawn and named one by one. */
  private final List<Path> paths;

  /** What keeps its size under a zoom. It lies over the rest. */
  final Markup pins = new Markup();

  /** Paths that share a stretch share its arrowheads. Their z is the heading. */
  private final List<Coordinate> arrowheads = new ArrayList<>();

  /** A map for what is drawn over it. Of a district, it shows only the streets and entry lines. */
  static JunctionMap background(String title, Ground ground, List<Pose> shown) {
    return new JunctionMap(
        title,
        ground,
        ground.frame(shown, Set.of()),
        Set.of(),
        ground.isDistrict,
        sheetFor(ground));
  }

  private static double sheetFor(Ground ground) {
    return ground.isDistrict ? Sheet.WIDE : Sheet.WIDTH;
  }

  /** The paths and robots that are marked stand out. */
  JunctionMap(String title, Ground ground, Envelope shown, Set<Object> marked) {
    this(title, ground, shown, marked, sheetFor(ground));
  }

  /** The same on a sheet of this width. */
  JunctionMap(String title, Ground ground, Envelope shown, Set<Object> marked, double width) {
    this(title, ground, shown, marked, false, width);
  }

  private JunctionMap(
      String title, Ground ground, Envelope shown, Set<Object> marked, boolean bare, double width) {
    this.ground = ground;
    this.marked = marked;
    plot =
        Plot.map(
            ground.complete ? title : title + " (some conflict areas are left out)", width, shown);
    labels = new Labels(plot);
    Envelope view = plot.shown();
    plot.area.open(
        "g",
        "class",
        "world",
        "data-left",
        Double.toString(view.getMinX()),
        "data-top",
        Double.toString(view.getMaxY()),
        "data-scale",
        Double.toString(plot.scale()));
    for (Geometry road : ground.roads) {
      plot.area.leaf("path", "d", plot.outline(road), "fill", Ink.ROAD, "fill-rule", "evenodd");
      labels.preferOff(road);
    }
    layout = new LayoutDrawing(plot, bare ? Layout.empty() : ground.layout, marked);
    streets =
        Optional.of(ground)
            .filter(each -> each.isDistrict)
            .map(each -> new Streets(plot, each, !bare));
    paths =
        ground.isDistrict ? ground.paths.stream().filter(marked::contains).toList() : ground.paths;
    decks = new Decks(plot, ground);
    motion = new MotionMarks(plot, ground, bare ? Layout.empty() : ground.layout);
    decks.levels().forEach(this::level);
    motion.halts(pins, labels);
    decks.key();
    ground.entryLines.forEach(this::entryLine);
    if (streets.isPresent()) {
      streets.get().key();
    } else if (!ground.paths.isEmpty() || ground.layout.points().isEmpty()) {
      plot.sheet.keyArrow("path", PATH);
    }
    if (!ground.conflicts.isEmpty()) {
      plot.sheet.keyArea("conflict area", Ink.CONFLICT, Ink.CONFLICT);
    }
    if (!ground.entryLines.isEmpty()) {
      plot.sheet.keyLine("entry line", entry());
    }
    motion.key();
  }

  /** Draws what is on one level, over the lower ones. */
  private void level(int level) {
    decks.draw(level);
    streets.ifPresent(each -> each.draw(level));
    plot.area.leaf(
        "path",
        "class",
        "conflicts",
        "d",
        plot.outline(ground.conflictsOn(level)),
        "fill",
        Ink.CONFLICT,
        "fill-rule",
        "evenodd");
    layout.links(level, pins);
    motion.backward(level, pins);
    if (level == 0) {
      layout.points(pins);
    }
    paths.stream()
        .sorted(Comparator.comparing(marked::contains))
        .forEach(path -> path(path, level));
  }

  private void path(Path path, int level) {
    List<Path.Level> parts = path.byLevel().stream().filter(part -> part.level() == level).toList();
    if (parts.isEmpty()) {
      return;
    }
    Pen line = new Pen();
    for (Path.Level part : parts) {
      line.lift();
      Outlines.centreline(path, part, ground.narrowest)
          .forEach(each -> line.to(plot.x(each.x()), plot.y(each.y())));
    }
    Stroke stroke = marked.contains(path) ? MARKED : PATH;
    plot.area
        .open("g", "class", marked.contains(path) ? "path marked" : "path")
        .text("title", path.name());
    stroke.draw(plot.area, line);
    double apart = Math.max(ARROWS_APART / plot.scale(), path.length() / 40);
    plot.area.close();
    for (double at = Math.min(apart, path.length()) / 2; at < path.length(); at += apart) {
      Pose pose = path.poseAt(at);
      if (path.levelAt(at) == level
          && !path.isBackwardAt(at)
          && !decks.cover(pose, level)
          && !ground.conflicts.intersects(
              Outlines.FACTORY.createPoint(new Coordinate(pose.x(), pose.y())))) {
        arrowhead(pose, stroke);
      }
    }
  }

  private void arrowhead(Pose pose, Stroke stroke) {
    Coordinate at = plot.pixel(pose.x(), pose.y());
    at.setZ(pose.heading());
    if (stroke.equals(MARKED) || arrowheads.stream().noneMatch(other -> isJustAhead(other, at))) {
      arrowheads.add(at);
      Labels.pin(pins, at, "direction");
      pins.leaf(
              "path",
              "d",
              Pen.head(0, 0, -pose.heading(), 6 + 2 * stroke.width()),
              "fill",
              stroke.colour())
          .close();
    }
  }

  private static boolean isJustAhead(Coordinate other, Coordinate at) {
    double aside = (other.x - at.x) * Math.sin(at.getZ()) + (other.y - at.y) * Math.cos(at.getZ());
    return Math.abs(aside) < 2 && other.distance(at) < 0.7 * ARROWS_APART;
  }

  private Stroke entry() {
    return ground.isDistrict ? FINE_ENTRY : ENTRY;
  }

  private void entryLine(EntryLine line) {
    Pose at = line.front();
    double dx = 0.75 * line.width() * Math.sin(at.heading());
    double dy = 0.75 * line.width() * Math.cos(at.heading());
    plot.area.open("g", "class", "entry");
    entry()
        .draw(
            plot.area,
            new Pen()
                .to(plot.x(at.x() - dx), plot.y(at.y() + dy))
                .to(plot.x(at.x() + dx), plot.y(at.y() - dy)));
    plot.area.close();
  }

  /** Writes lines of text beside a pixel, at least so far from it, if there is room. */
  void label(List<String> lines, Coordinate at, double near) {
    labels.place(pins, lines, List.of(at), near, "bold");
  }

  /** Ends what zooms with the map, and gives what draws robots over it. */
  RobotDrawing overlay() {
    plot.area.close().raw(pins);
    return new RobotDrawing(plot, decks, labels);
  }

  /** Has labels avoid the layout from now on, if it has so many points in view at most. */
  void keepTheLayoutClear(int mostPoints) {
    layout.keepClear(labels, mostPoints);
  }

  /**
   * Names the waits, the points if so many at most are in view, and the paths, where other labels
   * have left room.
   */
  void nameTheGround(int mostPoints) {
    motion.name(labels);
    layout.name(labels, mostPoints);
    new PathNames(plot, labels).write(paths, ground.narrowest, marked);
  }

  /** The picture with these robots, and an arrow from each that waits to the one it waits for. */
  Picture finish(List<PlacedRobot> robots, List<Edge> waits) {
    RobotDrawing drawing = overlay();
    Map<Robot, Coordinate> centres = new HashMap<>();
    for (PlacedRobot each :
        robots.stream().sorted(Comparator.comparingInt(PlacedRobot::level)).toList()) {
      drawing.draw(each, marked.contains(each.robot()));
      centres.put(each.robot(), plot.pixel(each.pose().x(), each.pose().y()));
    }
    if (!waits.isEmpty()) {
      // Stuck robots stand on the conflict areas, and would hide them.
      plot.area.leaf(
          "path",
          "d",
          plot.outline(ground.conflicts),
          "fill",
          Ink.CONFLICT,
          "fill-opacity",
          0.25,
          "fill-rule",
          "evenodd",
          "pointer-events",
          "none");
    }
    for (Edge edge : waits) {
      plot.area
          .open("g", "class", "waits")
          .text("title", edge.follower() + " waits for " + edge.leader());
      Pen.arrow(
          plot.area,
          requireNonNull(centres.get(edge.follower())),
          requireNonNull(centres.get(edge.leader())),
          0,
          14,
          WAITS);
      plot.area.close();
    }
    robots.stream()
        .sorted(Comparator.comparing(each -> !marked.contains(each.robot())))
        .limit(MOST_NAMED)
        .forEach(each -> drawing.name(each.robot(), requireNonNull(centres.get(each.robot()))));
    boolean deadlock = robots.stream().anyMatch(PlacedRobot::stuck);
    if (robots.stream().anyMatch(each -> !each.stuck())) {
      plot.sheet.keyArea(deadlock ? "parked robot" : "robot at its start", Ink.BLUE, Ink.BLUE);
    }
    if (deadlock) {
      plot.sheet.keyArea("stuck robot", Ink.VERMILION, Ink.VERMILION);
      plot.sheet.keyArrow("waits for", WAITS);
    }
    nameTheGround(MOST_NAMED);
    return plot.finish();
  }
}
