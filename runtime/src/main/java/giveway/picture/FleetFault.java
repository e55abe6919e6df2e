package giveway.picture;

import giveway.check.Check;
import giveway.check.Code;
import giveway.check.Finding;
import giveway.check.Subject;
import giveway.region.Regions;
import giveway.roadmap.Site;
import giveway.scenario.Priorities;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Waypoint;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A finding that keeps a fleet from its jobs, drawn on the map of the site. */
final class FleetFault {
  private static final Stroke NO_WAY = new Stroke(Ink.BLACK, 1.8, "5 4");

  /** In reaches of a robot, how much is shown round the fault. */
  private static final double SURROUNDINGS = 12;

  private static final Simulation NO_JOBS = Simulation.of(Priorities.none());

  private record Found(List<Finding> findings) {}

  private final Regions regions;
  private final Finding finding;
  private final int count;

  private FleetFault(Regions regions, Finding finding, int count) {
    this.regions = regions;
    this.finding = finding;
    this.count = count;
  }

  /** Among the faults of these simulations, one at a marked point, or else the first. */
  static Optional<FleetFault> of(
      Regions regions, List<Simulation> simulations, Set<Object> marked) {
    if (regions.scenario().fleets().isEmpty()) {
      return Optional.empty();
    }
    List<Simulation> ofFleets = simulations.stream().filter(Simulation::hasFleets).toList();
    // Homes can overlap with no simulation at all.
    List<Finding> all =
        (ofFleets.isEmpty() ? Stream.of(NO_JOBS) : ofFleets.stream())
            .flatMap(each -> findings(regions, each).stream())
            .sorted(Comparator.comparingInt(each -> placeAmongHomes(each, regions.scenario())))
            .toList();
    int count = (int) all.stream().map(Finding::message).distinct().count();
    return Stream.concat(
            all.stream().filter(each -> marked.contains(shown(each).get(0))), all.stream())
        .findFirst()
        .map(first -> new FleetFault(regions, first, count));
  }

  private static List<Finding> findings(Regions regions, Simulation simulation) {
    return regions.derived(
            List.of(Found.class, simulation),
            Found.class,
            () -> new Found(Check.obstacles(simulation, regions, Site.of(regions))))
        .findings;
  }

  /** Puts findings in the order of their homes in the text, and those about stations last. */
  private static int placeAmongHomes(Finding finding, Scenario scenario) {
    if (!(finding.subject() instanceof Subject.Home home)) {
      return Integer.MAX_VALUE;
    }
    return home.index()
        + scenario.fleets().stream()
            .takeWhile(fleet -> !fleet.equals(home.fleet()))
            .mapToInt(fleet -> fleet.homes().size())
            .sum();
  }

  private static List<Waypoint> shown(Finding finding) {
    return finding.subject() instanceof Subject.Home home
        ? home.shown()
        : ((Subject.Unserved) finding.subject()).shown();
  }

  /** The home or the station that is at fault. */
  Waypoint place() {
    return shown(finding).get(0);
  }

  Picture draw(Set<Object> marked) {
    List<Waypoint> points = shown(finding);
    Set<Object> wanted = new HashSet<>(marked);
    wanted.addAll(points);
    String title =
        regions.scenario()
            + ": "
            + finding.message().lines().findFirst().orElseThrow()
            + (count > 1 ? " It is one of " + count + " faults." : "");
    SiteMap site = new SiteMap(title, regions.scenario(), marked, frame(points, marked));
    List<Waypoint> blamed =
        finding.subject() instanceof Subject.Unserved
            ? List.of()
            : points.subList(0, finding.code() == Code.START_OVERLAP ? 2 : 1);
    List<PlacedRobot> robots =
        SiteMap.robots(regions).stream()
            .map(each -> blamed.contains(each.home().orElseThrow()) ? each.blamed() : each)
            .toList();
    return site.finish(robots, marked, wanted, () -> explain(site, points));
  }

  /** Round the fault; round everything if that is little more, or if something else is marked. */
  private Envelope frame(List<Waypoint> points, Set<Object> marked) {
    Envelope whole = SiteMap.whole(regions);
    Envelope near = new Envelope();
    points.forEach(point -> near.expandToInclude(point.place().x(), point.place().y()));
    near.expandBy(SURROUNDINGS * reach());
    boolean elsewhere = !marked.stream().allMatch(points::contains);
    return elsewhere || whole.maxExtent() < 1.5 * near.maxExtent()
        ? whole
        : near.intersection(whole);
  }

  private double reach() {
    return Ground.ofFleets(regions.scenario(), Set.of()).reach;
  }

  private void explain(SiteMap site, List<Waypoint> points) {
    Sheet sheet = site.plot.sheet;
    if (finding.code() == Code.START_OVERLAP) {
      sheet.keyArea("robots that overlap", Ink.VERMILION, Ink.VERMILION);
    } else if (finding.subject() instanceof Subject.Unserved) {
      ring(sheet.key("station out of reach"), new Coordinate(12, 0), 6);
      noWay(site, points.get(1), points.get(0));
    } else if (finding.code() == Code.BLOCKED_BY_PARKED) {
      sheet.keyArea("robot in the way", Ink.VERMILION, Ink.VERMILION);
      noWay(site, points.get(2), points.get(1));
    } else {
      sheet.keyArea("robot that is cut off", Ink.VERMILION, Ink.VERMILION);
      noWay(site, points.get(0), points.get(1));
    }
    site.plot.area.open("g", "class", "fault");
    double radius = Math.max(12, 1.25 * reach() * site.plot.scale());
    ring(site.plot.area, site.pixel(points.get(0).place()), radius);
    site.keepLabelsOff(points.get(0).place(), radius);
    site.plot.area.close();
  }

  private static void noWay(SiteMap site, Waypoint home, Waypoint station) {
    site.plot.area.open("g", "class", "no-way").text("title", "from " + home + " to " + station);
    Pen.arrow(
        site.plot.area, site.pixel(home.place()), site.pixel(station.place()), 0.2, 14, NO_WAY);
    site.plot.area.close();
    site.plot.sheet.keyArrow("no way there and back", NO_WAY);
  }

  private static void ring(Markup out, Coordinate at, double radius) {
    out.leaf(
        "circle",
        "cx",
        at.x,
        "cy",
        at.y,
        "r",
        radius,
        "fill",
        "none",
        "stroke",
        Ink.VERMILION,
        "stroke-width",
        2.5);
  }
}
