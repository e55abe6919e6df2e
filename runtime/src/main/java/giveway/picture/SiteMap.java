package giveway.picture;

import giveway.geometry.Point;
import giveway.region.Regions;
import giveway.roadmap.Site;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The map of fleets: the layout with its stations and homes. */
final class SiteMap {
  private static final Stroke STATION = new Stroke(Ink.GREEN, 1.6);

  /** With more stations in view than this, they are specks with no names to point at. */
  private static final int MOST_TITLED = 1000;

  /** With more stations or robots in view than this, their names would hide the links. */
  private static final int MOST_NAMED = 30;

  private static final int MOST_NAMED_POINTS = 40;

  final JunctionMap map;
  final Plot plot;
  private final List<Waypoint> points;
  private final List<Station> stations;

  /** In pixels, half the side of a station's mark. */
  private final double half;

  /** Shows the whole site. */
  SiteMap(String title, Regions regions, Set<Object> marked) {
    this(title, regions.scenario(), marked, whole(regions));
  }

  SiteMap(String title, Scenario scenario, Set<Object> marked, Envelope shown) {
    points = scenario.layout().points();
    map =
        new JunctionMap(
            title,
            Ground.ofFleets(scenario, marked),
            shown,
            marked,
            pointsIn(shown) > JunctionMap.MOST_NAMED ? Sheet.WIDE : Sheet.WIDTH);
    plot = map.plot;
    stations =
        scenario.stations().stream().filter(each -> contains(plot.shown(), each.point())).toList();
    half = Math.max(1.5, Math.min(7, 0.7 * plot.scale()));
    drawStations();
  }

  /** The robots of all fleets, each at its home. */
  static List<PlacedRobot> robots(Regions regions) {
    if (regions.scenario().fleets().isEmpty()) {
      return List.of();
    }
    Site site = Site.of(regions);
    List<Robot> robots = site.robotsAtHome();
    return IntStream.range(0, robots.size())
        .mapToObj(
            i ->
                new PlacedRobot(
                    robots.get(i),
                    robots.get(i).startProgress(),
                    false,
                    Optional.of(site.homes().get(i).point())))
        .toList();
  }

  /** Round the layout, with room for a robot at its edge. */
  static Envelope whole(Regions regions) {
    Ground ground = Ground.ofFleets(regions.scenario(), Set.of());
    Envelope all = ground.whole();
    for (PlacedRobot robot : robots(regions)) {
      robot.poses().forEach(pose -> all.expandToInclude(pose.x(), pose.y()));
    }
    all.expandBy(1.5 * ground.reach);
    return all;
  }

  private long pointsIn(Envelope view) {
    return points.stream().filter(point -> contains(view, point)).count();
  }

  private static boolean contains(Envelope view, Waypoint point) {
    return view.contains(point.place().x(), point.place().y());
  }

  Coordinate pixel(Point place) {
    return plot.pixel(place.x(), place.y());
  }

  private void drawStations() {
    if (stations.size() > MOST_TITLED) {
      Pen specks = new Pen();
      stations.forEach(each -> square(specks, pixel(each.point().place()), half));
      plot.area.leaf("path", "class", "stations", "d", specks, "fill", Ink.GREEN);
    } else {
      for (Station station : stations) {
        Labels.pin(map.pins, pixel(station.point().place()), "station");
        map.pins.text("title", describe(station));
        mark(map.pins, 0, half);
        map.pins.close();
      }
    }
    if (!stations.isEmpty()) {
      mark(plot.sheet.key("station"), 12, 5);
    }
  }

  private static String describe(Station station) {
    return station
        + " at "
        + station.point()
        + (station.waitTime() == 0 ? "" : ", " + Captions.waitOf(station.waitTime()));
  }

  private static void mark(Markup out, double x, double half) {
    out.leaf(
        "path",
        "d",
        square(new Pen(), new Coordinate(x, 0), half),
        "fill",
        Ink.GREEN,
        "fill-opacity",
        0.25,
        "stroke",
        STATION.colour(),
        "stroke-width",
        Math.min(STATION.width(), half / 2));
  }

  private static Pen square(Pen pen, Coordinate at, double half) {
    return pen.to(at.x - half, at.y - half)
        .to(at.x + half, at.y - half)
        .to(at.x + half, at.y + half)
        .to(at.x - half, at.y + half)
        .close();
  }

  /** Draws the ground that each robot covers at home, for a map on which the robots are away. */
  void drawHomes(List<PlacedRobot> robots) {
    StringBuilder outlines = new StringBuilder();
    for (PlacedRobot placed : robots) {
      placed
          .robot()
          .track()
          .bodies()
          .forEach(
              body ->
                  outlines.append(
                      plot.outline(
                          Outlines.placed(
                              Outlines.body(body.footprint()), body.poseAt(placed.progress())))));
    }
    plot.area.leaf(
        "path", "class", "homes", "d", outlines, "fill", Ink.STREET, "fill-opacity", 0.35);
    plot.sheet.keyArea("home", Ink.GRID, Ink.GRID);
  }

  /** Names the stations in view if they are few, and else only those at these points. */
  private void nameStations(Set<?> wanted, boolean crowded) {
    List<Station> named =
        stations.stream()
            .filter(
                each ->
                    (stations.size() <= MOST_NAMED && !crowded) || wanted.contains(each.point()))
            .toList();
    map.keepTheLayoutClear(MOST_NAMED_POINTS);
    named.forEach(each -> keepLabelsOff(each.point().place(), half + 2));
    named.forEach(
        each ->
            map.labels.place(
                plot.area,
                List.of(Type.shorten(each.name())),
                List.of(pixel(each.point().place())),
                half + 6,
                "bold"));
  }

  /** Keeps labels so many pixels from a place. */
  void keepLabelsOff(Point place, double pixels) {
    Envelope square = new Envelope(new Coordinate(place.x(), place.y()));
    square.expandBy(pixels / plot.scale());
    map.labels.keepOff(Outlines.FACTORY.toGeometry(square));
  }

  /** The picture with no robots, and with the names of stations alone. */
  Picture finish() {
    map.overlay();
    nameStations(Set.of(), /* crowded= */ false);
    return plot.finish();
  }

  /**
   * The picture with these robots. Where many are in view, only what stands at the wanted points is
   * named.
   *
   * @param marks draws over the robots, before anything is named
   */
  Picture finish(List<PlacedRobot> robots, Set<?> marked, Set<?> wanted, Runnable marks) {
    RobotDrawing drawing = map.overlay();
    List<PlacedRobot> inView =
        robots.stream()
            .filter(
                each -> each.poses().stream().anyMatch(at -> plot.shown().contains(at.x(), at.y())))
            .sorted(Comparator.comparingInt(PlacedRobot::level).thenComparing(PlacedRobot::stuck))
            .toList();
    inView.forEach(each -> drawing.draw(each, marked.contains(each.home().orElseThrow())));
    if (inView.stream().anyMatch(each -> !each.stuck())) {
      plot.sheet.keyArea("robot at its home", Ink.BLUE, Ink.BLUE);
    }
    marks.run();
    boolean crowded = !wanted.isEmpty() && pointsIn(plot.shown()) > MOST_NAMED_POINTS;
    nameStations(wanted, crowded);
    inView.stream()
        .filter(
            each ->
                (inView.size() <= MOST_NAMED && !crowded)
                    || wanted.contains(each.home().orElseThrow()))
        .sorted(Comparator.comparing(each -> !wanted.contains(each.home().orElseThrow())))
        .limit(MOST_NAMED)
        .forEach(each -> drawing.name(each.robot(), plot.pixel(each.pose().x(), each.pose().y())));
    map.nameTheGround(MOST_NAMED_POINTS);
    return plot.finish();
  }
}
