package giveway.picture;

import giveway.region.Regions;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Scenario;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/**
 * A site whose stations and homes lie on several levels, as one plan for each. Drawn as bridges,
 * the upper floors of a building would hide the lower.
 */
final class FloorPlans {
  private static final Pattern SIZE = Pattern.compile("viewBox=\"0 0 ([\\d.]+) ([\\d.]+)\"");

  private final Regions regions;
  private final Scenario scenario;
  private final Layout layout;

  FloorPlans(Regions regions) {
    this.regions = regions;
    scenario = regions.scenario();
    layout = scenario.layout();
  }

  /** Whether the site has floors, and not just bridges between its places of work. */
  boolean areNeeded() {
    return Stream.concat(
                scenario.stations().stream().map(Station::point),
                scenario.fleets().stream().flatMap(fleet -> fleet.homes().stream()))
            .map(this::floorOf)
            .distinct()
            .count()
        > 1;
  }

  private int floorOf(Waypoint point) {
    return layout.levelsAt(point).max().orElse(0);
  }

  /** The levels that have a plan, from the highest. */
  Set<Integer> levels() {
    Set<Integer> levels = new TreeSet<>(Comparator.reverseOrder());
    layout.points().forEach(point -> levels.add(floorOf(point)));
    layout.links().forEach(link -> levels.add(link.level()));
    return levels;
  }

  /** Those of the robots whose homes are on a level. */
  List<PlacedRobot> atHomeOn(int level, List<PlacedRobot> robots) {
    return robots.stream().filter(robot -> floorOf(robot.home().orElseThrow()) == level).toList();
  }

  /** The map of one level, with no robots yet. */
  SiteMap map(String title, int level, Set<Object> marked, Envelope shown) {
    Set<Object> markedHere = new HashSet<>(marked);
    return new SiteMap(title + ", level " + level, floor(level, markedHere), markedHere, shown);
  }

  /** The plans share their scale, and the highest floor is at the top. */
  Picture draw(String title, Set<Object> marked) {
    Envelope whole = SiteMap.whole(regions);
    List<PlacedRobot> robots = SiteMap.robots(regions);
    Markup plans = new Markup();
    double width = 0;
    double height = 0;
    for (int level : levels()) {
      Picture plan =
          map(title, level, marked, whole)
              .finish(atHomeOn(level, robots), marked, marked, () -> {});
      plans
          .open("g", "class", "floor", "data-level", level, "transform", Sheet.move(0, height))
          .raw(plan.svg())
          .close();
      MatchResult size = SIZE.matcher(plan.svg()).results().findFirst().orElseThrow();
      width = Math.max(width, Double.parseDouble(size.group(1)));
      height += Double.parseDouble(size.group(2));
    }
    return Sheet.document(title, width, height, plans);
  }

  /** One level as a scenario on the ground. The copies of marked links join the marked. */
  private Scenario floor(int level, Set<Object> marked) {
    Layout.Builder floor = Layout.builder();
    layout.points().stream()
        .filter(
            point ->
                floorOf(point) == level || layout.levelsAt(point).anyMatch(each -> each == level))
        .forEach(floor::add);
    for (Link link : layout.links().stream().filter(each -> each.level() == level).toList()) {
      Link copy = link.onTheGround();
      floor.add(copy);
      if (marked.contains(link)) {
        marked.add(copy);
      }
    }
    return Scenario.named(scenario.name())
        .layout(floor.build())
        .stations(
            scenario.stations().stream()
                .filter(each -> floorOf(each.point()) == level)
                .toArray(Station[]::new))
        .build();
  }
}
