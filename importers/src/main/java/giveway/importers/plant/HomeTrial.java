package giveway.importers.plant;

import static java.util.Objects.requireNonNull;

import giveway.Cancellation;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.region.Regions;
import giveway.roadmap.Home;
import giveway.roadmap.Site;
import giveway.scenario.Fleet;
import giveway.scenario.Station;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tries the crews' homes on one {@link Site}, as the check would, and drops what is in the way. */
final class HomeTrial {
  private static final Remark NO_TURN =
      Remark.fault(
          "no-turn",
          "station%s that a vehicle cannot get to and back from, for a turn that is too sharp: given no jobs");

  /** So many blocked ways are traced. Clearing those often clears the rest. */
  private static final int MOST_TRACED = 30;

  private final GivenHomes given;
  private final Stations stations;
  private final Remarks remarks;
  private final Map<Fleet, Crew> fleets = new LinkedHashMap<>();
  private final Set<Home> dropped = new LinkedHashSet<>();
  private final Site site;
  private boolean lessWork;
  private int traced;

  HomeTrial(
      Regions regions,
      List<Crew> crews,
      boolean withSpares,
      GivenHomes given,
      Stations stations,
      Remarks remarks) {
    this.given = given;
    this.stations = stations;
    this.remarks = remarks;
    crews.stream()
        .filter(crew -> !crew.homes.isEmpty())
        .forEach(crew -> fleets.put(crew.fleet(withSpares), crew));
    site = Site.with(regions, List.copyOf(fleets.keySet()));
  }

  /** Whether anything had to go. */
  boolean drops() {
    site.overlaps().forEach(pair -> part(pair.get(0), pair.get(1)));
    if (dropped.isEmpty()) {
      for (Home home : site.homes()) {
        Cancellation.check();
        crewOf(home).work.stream()
            .filter(station -> !site.serves(home, station.point()))
            .findFirst()
            .filter(station -> !dropped.contains(home) && traced++ < MOST_TRACED)
            .ifPresent(station -> clear(home, station));
      }
    }
    dropped.stream()
        .sorted(Comparator.comparingInt(home -> -home.index()))
        .forEach(home -> crewOf(home).homes.remove(home.index()));
    return lessWork || !dropped.isEmpty();
  }

  private Crew crewOf(Home home) {
    return requireNonNull(fleets.get(home.fleet()));
  }

  private boolean isGiven(Home home) {
    return given.contains(home.point());
  }

  /** Of two that overlap, a guess goes first, and then a spare one. */
  private void part(Home later, Home earlier) {
    Comparator<Home> worth =
        Comparator.comparing(this::isGiven)
            .thenComparing(home -> crewOf(home).ownHomes.contains(home.point()));
    Home loser = worth.compare(later, earlier) <= 0 ? later : earlier;
    if (!dropped.contains(later) && !dropped.contains(earlier)) {
      Home winner = loser.equals(later) ? earlier : later;
      drop(loser, GivenHomes.OVERLAP, "by " + Points.idOf(winner.point()), winner);
    }
  }

  /** Makes one change toward a robot's having a way to a station. */
  private void clear(Home home, Station station) {
    Crew crew = crewOf(home);
    if (site.standsAlone(home, station.point()).isEmpty()) {
      if (crew.work.stream()
              .filter(each -> !site.standsAlone(home, each.point()).isEmpty())
              .map(Station::point)
              .distinct()
              .count()
          >= 2) {
        lessWork = crew.work.remove(station);
        if (!stations.isGuess(station)) {
          remarks.add(NO_TURN, stations.label(station));
        }
      } else {
        drop(home, GivenHomes.CUT_OFF, "for " + crew.name, home);
      }
      return;
    }
    List<Home> blockers = site.inTheWay(home, station.point());
    if (blockers.stream().anyMatch(dropped::contains)) {
      return;
    }
    if (!blockers.stream().allMatch(this::isGiven)) {
      blockers.stream().filter(each -> !isGiven(each)).forEach(dropped::add);
    } else if (!isGiven(home)
        && (crew.ways.neighbours(home.point()) > 1 || given.suspect(blockers.get(0).point()))) {
      dropped.add(home);
    } else if (stations.isGuess(station) && crew.workPlaces().size() > 2) {
      lessWork = crew.work.remove(station);
    } else if (stations.isGuess(station) && blockers.get(0).point().equals(station.point())) {
      // The station was put there for want of room, which is no fault of the parking place.
      dropped.add(blockers.get(0));
    } else {
      blockers.forEach(
          each ->
              drop(
                  each,
                  GivenHomes.IN_THE_WAY,
                  "between " + Points.idOf(home.point()) + " and " + stations.label(station),
                  home));
    }
  }

  private void drop(Home home, Remark remark, String detail, Home against) {
    if (dropped.add(home) && isGiven(home)) {

      given.reject(
          home.point(), new GivenHomes.Rejection(crewOf(home), remark, detail, against.point()));
    }
  }
}
