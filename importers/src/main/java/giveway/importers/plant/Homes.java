package giveway.importers.plant;

import static java.util.Objects.requireNonNull;

import giveway.Cancellation;
import giveway.importers.layout.Remark;
import giveway.importers.layout.Remarks;
import giveway.region.Regions;
import giveway.roadmap.Home;
import giveway.roadmap.Site;
import giveway.scenario.Fleet;
import giveway.scenario.Layout;
import giveway.scenario.Scenario;
import giveway.scenario.Station;
import giveway.scenario.Waypoint;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Gives the crews homes that pass the check: first the file's own, then its parking places, then
 * guesses. Each choice is tried on a {@link Site}, as the check would, and what is in the way goes.
 */
final class Homes {
  private static final Remark IN_THE_WAY =
      Remark.fault("parking-in-the-way", "parking place%s in the way of other vehicles: not used");
  private static final Remark OVERLAP =
      Remark.fault(
          "parking-overlap", "parking place%s too near to another for two vehicles: not used");
  private static final Remark CUT_OFF =
      Remark.note(
          "parking-unreached", "parking place%s that no fleet can get to and back from: not used");
  private static final Remark AT_WORK =
      Remark.note("parking-at-station", "parking place%s at a station that takes loads: not used");
  private static final Remark NO_TURN =
      Remark.fault(
          "no-turn",
          "station%s that a vehicle cannot get to and back from, for a turn that is too sharp: given no jobs");
  private static final Remark GUESSED =
      Remark.guess("homes", "home%s: chosen, since the file has too few parking places that work");

  private static final Remark NO_SPARE =
      Remark.note(
          "parking-not-spare",
          "parking place%s on which a second vehicle would be in the way: not listed in the fleet");

  private static final int ROUNDS_OF_RETRIES = 4;
  private static final int ROUNDS_OF_GUESSES = 8;

  /** So many blocked ways are traced on one site. Clearing those often clears the rest. */
  private static final int MOST_TRACED = 30;

  /**
   * Why a home of the file is not used.
   *
   * @param against the home that it stood in the way of, or else itself
   */
  private record Rejection(Crew crew, Remark remark, String detail, Waypoint against) {}

  private final List<Waypoint> parking;
  private final Stations stations;
  private final List<Crew> crews;
  private final Remarks remarks;
  private final Regions regions;
  private final Set<Waypoint> given = new LinkedHashSet<>();
  private final Map<Waypoint, Rejection> rejected = new LinkedHashMap<>();

  /** The guesses so far. They get another chance when a home of the file goes. */
  private final Map<Crew, Set<Waypoint>> tried = new HashMap<>();

  /** The homes of the file that have shut in a guess at a dead end. */
  private final Set<Waypoint> suspects = new HashSet<>();

  Homes(
      Layout layout, List<Waypoint> parking, Stations stations, List<Crew> crews, Remarks remarks) {
    this.parking = parking;
    this.stations = stations;
    this.crews = crews;
    this.remarks = remarks;
    regions =
        Regions.of(
            Scenario.named("Plant")
                .layout(layout)
                .stations(stations.all().toArray(Station[]::new))
                .build());
  }

  void choose() {
    takeGiven();
    settle();
    for (int round = 0; round < ROUNDS_OF_RETRIES && retry(); round++) {
      settle();
    }

    for (int round = 0; round < ROUNDS_OF_GUESSES && guess(); round++) {
      settle();
    }
    // A robot that is alone in the plant is in nobody's way, wherever it rests.
    for (Crew crew : crews) {
      if (crew.homes.isEmpty()
          && crews.stream()
              .allMatch(
                  other -> other.homes.isEmpty() || Collections.disjoint(other.area, crew.area))) {
        crew.homes.add(
            crew.area.stream()
                .filter(point -> !crew.workPlaces().contains(point))
                .findFirst()
                .orElse(crew.area.iterator().next()));
        settle();
      }
    }
    crews.stream()
        .flatMap(crew -> crew.homes.stream())
        .filter(home -> !given.contains(home))
        .forEach(home -> remarks.add(GUESSED, Points.idOf(home)));
    boolean alone = crews.stream().mapToInt(crew -> crew.wanted).sum() == 1;
    rejected.forEach(
        (home, why) ->
            remarks.add(
                alone && why.remark.equals(IN_THE_WAY) ? NO_SPARE : why.remark,
                Points.idOf(home) + ", " + why.detail));
  }

  /**
   * Takes back the homes that gave way to one which has gone since. Returns whether there were any.
   */
  private boolean retry() {
    Set<Waypoint> inUse = new HashSet<>();
    crews.forEach(crew -> inUse.addAll(crew.homes));
    List<Waypoint> back =
        rejected.entrySet().stream()
            .filter(
                each ->
                    !each.getKey().equals(each.getValue().against)
                        && !inUse.contains(each.getValue().against))
            .map(Map.Entry::getKey)
            .toList();
    back.forEach(home -> requireNonNull(rejected.remove(home)).crew.homes.add(home));
    List<Waypoint> order = List.copyOf(given);
    crews.forEach(crew -> crew.homes.sort(Comparator.comparingInt(order::indexOf)));
    return !back.isEmpty();
  }

  private void takeGiven() {
    crews.forEach(crew -> crew.homes.addAll(crew.ownHomes));
    crews.forEach(crew -> given.addAll(crew.ownHomes));
    Set<Waypoint> work = new HashSet<>();
    crews.stream()
        .flatMap(crew -> crew.work.stream())
        .filter(station -> !stations.isGuess(station))
        .forEach(station -> work.add(station.point()));
    for (Waypoint place : parking) {
      Optional<Crew> neediest =
          crews.stream()
              .filter(crew -> crew.area.contains(place))
              .min(Comparator.comparingDouble(crew -> (double) crew.homes.size() / crew.wanted));
      if (given.add(place) && !crews.isEmpty()) {
        if (neediest.isEmpty() || work.contains(place)) {
          remarks.add(neediest.isEmpty() ? CUT_OFF : AT_WORK, Points.idOf(place));
        } else {
          neediest.get().homes.add(place);
        }
      }
    }
  }

  /** Adds guesses for the crews that lack homes, and returns whether there were any. */
  private boolean guess() {
    boolean any = false;
    for (Crew crew : crews.stream().filter(each -> each.homes.size() < each.wanted).toList()) {
      Set<Waypoint> before = tried.computeIfAbsent(crew, unused -> new HashSet<>());
      Set<Waypoint> taken = new HashSet<>(given);
      crews.forEach(each -> taken.addAll(each.homes));
      crews.forEach(each -> taken.addAll(each.workPlaces()));
      List<Waypoint> found =
          Guesses.homes(
              crew,
              crews,
              crew.area.stream()
                  .filter(point -> !before.contains(point) && !taken.contains(point))
                  .toList(),
              crew.wanted - crew.homes.size());
      before.addAll(found);
      any |= crew.homes.addAll(found);
    }
    return any;
  }

  /** Drops homes until the rest work, with the spare ones and without them. */
  private void settle() {
    boolean dropped = true;
    while (dropped) {
      dropped =
          new Trial(/* withSpares= */ true).drops()
              || (crews.stream().anyMatch(crew -> crew.homes.size() > crew.wanted)
                  && new Trial(/* withSpares= */ false).drops());
    }
  }

  /** One site, and the homes that are found wanting on it. */
  private final class Trial {
    private final Map<Fleet, Crew> fleets = new LinkedHashMap<>();
    private final Set<Home> dropped = new LinkedHashSet<>();
    private final Site site;
    private boolean lessWork;
    private int traced;

    Trial(boolean withSpares) {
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
        drop(loser, OVERLAP, "by " + Points.idOf(winner.point()), winner);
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
          drop(home, CUT_OFF, "for " + crew.name, home);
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
          && (crew.ways.neighbours(home.point()) > 1 || suspects.add(blockers.get(0).point()))) {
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
                    IN_THE_WAY,
                    "between " + Points.idOf(home.point()) + " and " + stations.label(station),
                    home));
      }
    }

    private void drop(Home home, Remark remark, String detail, Home against) {
      if (dropped.add(home) && isGiven(home)) {
        tried.clear();
        rejected.put(home.point(), new Rejection(crewOf(home), remark, detail, against.point()));
      }
    }
  }
}
