package giveway.check;

import giveway.region.Regions;
import giveway.roadmap.Home;
import giveway.roadmap.Site;
import giveway.scenario.Fleet;
import giveway.scenario.Layout;
import giveway.scenario.Scenario;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

/** Looks for a point to which a home that is in the way can move. */
final class Remedies {
  /** Each point is tried on a site of its own, and those may have so many moves together. */
  private static final int MOST_MOVES_TRIED = 30_000;

  private static final int MOST_TRIED = 8;

  private final Regions regions;
  private final Site site;
  private final Set<Waypoint> offered = new HashSet<>();
  private int movesTried;

  Remedies(Regions regions, Site site) {
    this.regions = regions;
    this.site = site;
  }

  /** The nearest free point that works as a home. Dead ends come first, since they seldom block. */
  Optional<Remedy> moveHome(Home home) {
    Scenario scenario = regions.scenario();
    Layout layout = scenario.layout();
    Set<Waypoint> taken = new HashSet<>(offered);
    scenario.stations().forEach(station -> taken.add(station.point()));
    scenario.fleets().forEach(fleet -> taken.addAll(fleet.listed()));
    Optional<Waypoint> found =
        layout.points().stream()
            .filter(
                point ->
                    !taken.contains(point)
                        && !layout.legsFrom(point).isEmpty()
                        && !layout.legsTo(point).isEmpty())
            .sorted(
                Comparator.comparing((Waypoint point) -> !layout.isDeadEnd(point))
                    .thenComparingDouble(point -> point.place().distanceTo(home.point().place())))
            .limit(MOST_TRIED)
            .toList()
            .stream()
            .takeWhile(point -> movesTried < MOST_MOVES_TRIED)
            .filter(point -> works(home, point))
            .findFirst();
    found.ifPresent(offered::add);
    return found.map(point -> new Remedy.MoveHome(home.fleet(), home.index(), point));
  }

  /**
   * Whether the robot overlaps none there, gets as far as before, and keeps nobody from a station.
   */
  private boolean works(Home home, Waypoint point) {
    movesTried += site.roadmap().moves().size();
    Waypoint[] homes = home.fleet().homes().toArray(Waypoint[]::new);
    homes[home.index()] = point;
    Fleet moved = Fleet.of(home.fleet().name(), home.fleet().model(), homes);
    Site trial =
        Site.with(
            regions,
            regions.scenario().fleets().stream()
                .map(fleet -> fleet.equals(home.fleet()) ? moved : fleet)
                .toList());
    Home there = trial.homes().get(home.number());
    if (trial.overlaps().stream().anyMatch(pair -> pair.contains(there))) {
      return false;
    }
    int looks = 0;
    for (Station station : regions.scenario().stations()) {
      Waypoint at = station.point();
      if (!site.standsAlone(home, at).isEmpty() && trial.standsAlone(there, at).isEmpty()) {
        return false;
      }
      for (Home other : trial.homes()) {
        boolean blocked = !trial.serves(other, at) && !trial.standsAlone(other, at).isEmpty();
        if (blocked
            && (site.serves(site.homes().get(other.number()), at)
                || (looks++ < MOST_TRIED && trial.inTheWay(other, at).contains(there)))) {
          return false;
        }
      }
    }
    return true;
  }
}
