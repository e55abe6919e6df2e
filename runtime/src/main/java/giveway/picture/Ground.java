package giveway.picture;

import giveway.Cancellation;
import giveway.geometry.Footprint;
import giveway.geometry.Path;
import giveway.geometry.Pose;
import giveway.geometry.Track;
import giveway.network.Junction;
import giveway.network.Meeting;
import giveway.network.Network;
import giveway.network.Stretch;
import giveway.region.Conflict;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Itinerary;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * What lies under the robots: the layout, paths, the ground that bodies cover, conflict areas and
 * entry lines. A district has too many of these to make out, and is drawn by its {@link Streets}.
 */
final class Ground {
  /** Past so many, further conflict areas are left out, and the picture says so. */
  private static final int MOST_AREAS = 1500;

  /** With more paths than this, a layout of several junctions is a district. */
  private static final int MOST_PATHS = 30;

  /** Two tracks, and the part of each, by progress, that is drawn as their conflict. */
  record Overlay(Track a, double aFrom, double aTo, Track b, double bFrom, double bTo) {
    private boolean merges() {
      return aTo >= a.length() && bTo >= b.length();
    }

    /**
     * Whole tracks share their sweeps, which is quick. Where two merge, only the merge is shown.
     */
    private Overlay drawn() {
      return merges() ? untilMerged() : new Overlay(a, 0, a.length(), b, 0, b.length());
    }

    /** Within the tracks, and without the lane that they share after a merge. */
    private Overlay untilMerged() {
      double most =
          merges() ? 2 * (a.footprint().reach() + b.footprint().reach()) : Double.POSITIVE_INFINITY;
      return new Overlay(
          a,
          Math.max(0, aFrom),
          Math.min(Math.min(a.length(), aTo), after(a, aFrom, most)),
          b,
          Math.max(0, bFrom),
          Math.min(Math.min(b.length(), bTo), after(b, bFrom, most)));
    }

    /** The progress once a robot has driven so far from another. */
    private static double after(Track track, double progress, double distance) {
      return track.stops().leaving(track.positionAt(progress) + distance);
    }
  }

  final Layout layout;
  final List<Path> paths;

  /** A robot of each model on each path, at least. */
  final List<Robot> robots;

  final double narrowest;
  final double widest;
  final double reach;
  final List<Geometry> roads = new ArrayList<>();
  final List<EntryLine> entryLines = new ArrayList<>();
  final Geometry conflicts;
  final boolean complete;
  final boolean isDistrict;

  /** The conflicts of a district, which get no areas. */
  final List<Overlay> districtConflicts = new ArrayList<>();

  private final Map<Integer, Geometry> conflictsByLevel = new TreeMap<>();

  private Ground(
      Layout layout,
      List<Path> paths,
      List<Robot> robots,
      List<Track> tracks,
      Set<Overlay> meetings,
      boolean isDistrict) {
    this.isDistrict = isDistrict;
    this.layout = layout;
    this.paths = paths;
    this.robots = robots;
    narrowest = tracks.stream().mapToDouble(Track::width).min().orElse(1);
    widest = tracks.stream().mapToDouble(Ground::widest).max().orElse(0);
    reach = tracks.stream().mapToDouble(track -> track.footprint().reach()).max().orElse(1);
    Outlines outlines = new Outlines();
    for (Track track : isDistrict ? Set.<Track>of() : new LinkedHashSet<>(tracks)) {
      Cancellation.check();
      roads.add(outlines.swept(track, 0, track.length()));
    }
    Map<Integer, List<Geometry>> areas = new TreeMap<>();
    for (Overlay each : meetings.stream().limit(MOST_AREAS).toList()) {
      Cancellation.check();
      addAreas(each, outlines, areas);
    }
    areas.forEach((level, shapes) -> conflictsByLevel.put(level, Outlines.merged(shapes)));
    conflicts =
        areas.keySet().equals(Set.of(0))
            ? conflictsOn(0)
            : Outlines.merged(List.copyOf(conflictsByLevel.values()));
    complete = meetings.size() <= MOST_AREAS;
  }

  /** Fleets have no fixed paths, so no ground is shown as covered. */
  private Ground(Layout layout, List<Path> paths, List<Footprint> bodies) {
    this.layout = layout;
    this.paths = paths;
    robots = List.of();
    narrowest = bodies.stream().mapToDouble(Footprint::width).min().orElse(1);
    widest = bodies.stream().mapToDouble(Footprint::width).max().orElse(0);
    reach = bodies.stream().mapToDouble(Footprint::reach).max().orElse(1);
    conflicts = Outlines.FACTORY.createPolygon();
    complete = true;
    isDistrict = false;
  }

  /** For fleets: the layout, and only those paths that are marked. */
  static Ground ofFleets(Scenario scenario, Set<Object> marked) {
    return new Ground(
        scenario.layout(),
        scenario.paths().stream().filter(marked::contains).toList(),
        scenario.fleets().stream().map(fleet -> fleet.model().chassis().footprint()).toList());
  }

  /** The width of the widest body on a track. */
  static double widest(Track track) {
    return track.bodies().stream().mapToDouble(body -> body.footprint().width()).max().orElse(0);
  }

  /** Adds, for each level, the ground that both bodies cover while they are on it. */
  private static void addAreas(
      Overlay meeting, Outlines outlines, Map<Integer, List<Geometry>> areas) {
    for (Path.Level a : meeting.a.levels().between(meeting.aFrom, meeting.aTo)) {
      for (Path.Level b : meeting.b.levels().between(meeting.bFrom, meeting.bTo)) {
        if (a.level() == b.level()) {
          areas
              .computeIfAbsent(a.level(), unused -> new ArrayList<>())
              .add(
                  OverlayNGRobust.overlay(
                      outlines.swept(meeting.a, a.from(), a.to()),
                      outlines.swept(meeting.b, b.from(), b.to()),
                      OverlayNG.INTERSECTION));
        }
      }
    }
  }

  /** The levels that have conflict areas, from the lowest. */
  Set<Integer> conflictLevels() {
    return conflictsByLevel.keySet();
  }

  /** The conflict areas of one level. */
  Geometry conflictsOn(int level) {
    return conflictsByLevel.getOrDefault(level, Outlines.FACTORY.createPolygon());
  }

  /** For the named robots. Robots that follow each other in one lane make no conflict area. */
  static Ground of(Regions regions) {
    Set<Overlay> meetings = new LinkedHashSet<>();
    for (Zone zone : regions.zones()) {
      Robot a = zone.first();
      Robot b = zone.second();
      boolean oneLane = a.path().poseAt(0).equals(b.path().poseAt(0));
      if (zone.isOpen() || !oneLane) {
        meetings.add(
            new Overlay(
                    a.track(),
                    zone.progressFrom(a),
                    zone.progressTo(a),
                    b.track(),
                    zone.progressFrom(b),
                    zone.progressTo(b))
                .drawn());
      }
    }
    Scenario scenario = regions.scenario();
    Set<Path> used = scenario.robots().stream().map(Robot::path).collect(Collectors.toSet());
    Set<Path> flowing =
        scenario.simulations().stream()
            .flatMap(each -> each.flows().stream())
            .flatMap(flow -> flow.paths().stream())
            .collect(Collectors.toSet());
    List<Path> paths =
        scenario.paths().stream()
            .filter(path -> used.contains(path) || !flowing.contains(path))
            .toList();
    return new Ground(
        scenario.layout(),
        paths,
        scenario.robots(),
        scenario.robots().stream().map(Robot::track).toList(),
        meetings,
        used.isEmpty() && paths.size() > MOST_PATHS && !scenario.layout().links().isEmpty());
  }

  /** Under a controller. */
  static Ground of(Layout layout, Network network) {
    List<Path> paths = network.robots().stream().map(Robot::path).distinct().toList();
    List<Meeting> crossings = network.crossings();
    boolean isDistrict =
        network.junctions().stream().filter(Junction::hasConflicts).count() > 1
            && (paths.size() > MOST_PATHS || crossings.size() > MOST_AREAS);
    Set<Overlay> meetings = new LinkedHashSet<>();
    for (Meeting each : crossings) {
      Conflict zone = each.conflict();
      Overlay exact =
          new Overlay(
              each.leader().track(),
              zone.leaderFrom(),
              zone.leaderTo(),
              each.follower().track(),
              zone.from(),
              zone.to());
      meetings.add(isDistrict ? exact.untilMerged() : exact.drawn());
    }
    Ground ground =
        new Ground(
            layout,
            paths,
            network.robots(),
            network.stretches().stream().map(Stretch::track).toList(),
            isDistrict ? Set.of() : meetings,
            isDistrict);
    if (isDistrict) {
      ground.districtConflicts.addAll(meetings);
    }
    for (Network.Approach approach : network.approaches()) {
      ground.entryLines.add(
          EntryLine.of(approach.route(), Math.max(0, approach.onPath(approach.entry()))));
    }
    return ground;
  }

  /** By level, from the lowest, the lines of links and of the paths that keep to none. */
  Map<Integer, List<Geometry>> lines() {
    Map<Integer, List<Geometry>> lines = new TreeMap<>();
    for (Link link : layout.links()) {
      lines
          .computeIfAbsent(link.level(), unused -> new ArrayList<>())
          .add(
              Outlines.line(
                  link.legs().get(0).sketch().stream().map(at -> new Coordinate(at.x(), at.y()))));
    }
    for (Path path : paths) {
      for (Path.Level part :
          Itinerary.of(path).isEmpty() ? path.byLevel() : List.<Path.Level>of()) {
        lines
            .computeIfAbsent(part.level(), unused -> new ArrayList<>())
            .add(
                Outlines.line(
                    Outlines.centreline(path, part, narrowest).stream().map(Outlines::place)));
      }
    }
    return lines;
  }

  /** Round everything. */
  Envelope whole() {
    Envelope all = LayoutDrawing.extent(layout);
    roads.forEach(road -> all.expandToInclude(road.getEnvelopeInternal()));
    paths.stream()
        .filter(path -> !isDistrict || Itinerary.of(path).isEmpty())
        .forEach(
            path ->
                Outlines.centreline(path, narrowest)
                    .forEach(each -> all.expandToInclude(each.pose().x(), each.pose().y())));
    if (!layout.points().isEmpty()) {
      // The names of the outermost points need room, and a lone point has no extent.
      all.expandBy(all.maxExtent() > 0 ? 0.04 * all.maxExtent() : 10);
    }
    return all.isNull() ? new Envelope(-10, 10, -10, 10) : all;
  }

  /**
   * Round the conflicts, the entry lines and these points; round everything if that is little more,
   * or if a part of the layout is marked.
   */
  Envelope frame(List<Pose> points, Set<Object> marked) {
    boolean onLayout =
        marked.stream().anyMatch(each -> each instanceof Waypoint || each instanceof Link);
    Envelope core = conflicts.getEnvelopeInternal();
    Stream.concat(points.stream(), entryLines.stream().map(EntryLine::front))
        .forEach(each -> core.expandToInclude(each.x(), each.y()));
    Envelope whole = whole();
    core.expandBy(entryLines.isEmpty() ? 3 * reach : 6 * reach);
    Envelope frame =
        onLayout || conflicts.isEmpty() || whole.maxExtent() < 1.5 * core.maxExtent()
            ? whole
            : core.intersection(whole);
    frame.expandBy(0.03 * frame.maxExtent());
    return frame;
  }
}
