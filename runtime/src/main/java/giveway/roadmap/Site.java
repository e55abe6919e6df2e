package giveway.roadmap;

import giveway.Cancellation;
import giveway.Internal;
import giveway.region.Regions;
import giveway.scenario.Fleet;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Waypoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.AsWeightedGraph;

/**
 * A roadmap with every fleet's robots at their homes. A robot may rest at home for ever, so no
 * other is routed where it would touch one. Thread-safe.
 */
@Internal
public final class Site {
  /** Of the ways to stand at a home, so many are compared by how much they block. */
  private static final int MOST_COMPARED = 8;

  /** A robot that can get to so many places, and from as many, is not shut in at its home. */
  private static final int PLENTY = 500;

  private final Roadmap roadmap;
  private final Sweeps sweeps;
  private final TravelTimes times;
  private final List<Home> homes = new ArrayList<>();

  /** By move: the homes that it touches. */
  private final List<List<Home>> touched;

  private final Components open;
  private final Components clear;

  /** By home: the components of {@link #clear} that its robot can get to and back from. */
  private final List<BitSet> roundTrips;

  private Site(Regions regions, List<Fleet> fleets) {
    Scenario scenario = regions.scenario();
    roadmap = new Roadmap(scenario.layout(), scenario.stations(), fleets);
    double narrowest =
        fleets.stream()
            .mapToDouble(fleet -> fleet.model().chassis().footprint().width())
            .min()
            .orElse(1);
    sweeps = new Sweeps(roadmap, regions.encounters(narrowest, /* traffic= */ true));
    open = new Components(roadmap, move -> false);
    touched = new ArrayList<>(Collections.nCopies(roadmap.moves().size(), List.of()));
    for (Fleet fleet : fleets) {
      for (int i = 0; i < fleet.homes().size(); i++) {
        Cancellation.check();
        homes.add(
            new Home(homes.size(), fleet, i, bestStand(fleet.model(), fleet.homes().get(i), open)));
        setTouched(homes.get(homes.size() - 1), true);
      }
    }
    homes.stream()
        .filter(home -> roadmap.standsAt(home.fleet().model(), home.point()).size() > 1)
        .toList()
        .forEach(this::resettle);
    clear = new Components(roadmap, move -> !homesOn(move).isEmpty());
    roundTrips =
        homes.stream()
            .map(home -> clear.roundTrips(home.place(), move -> allows(home, move)))
            .toList();
    times = new TravelTimes(roadmap, sweeps);
  }

  /** That of the scenario's fleets. The checks, the runs and the pictures share it. */
  public static Site of(Regions regions) {
    return regions.derived(
        Site.class, Site.class, () -> new Site(regions, regions.scenario().fleets()));
  }

  /** The scenario's layout and stations with other fleets. */
  public static Site with(Regions regions, List<Fleet> fleets) {
    return new Site(regions, fleets);
  }

  /**
   * A robot always stands the same way at home: one that it can get far from, and that blocks
   * least.
   */
  private Place bestStand(Model model, Waypoint home, Components ways) {
    return inTheLargest(ways, inTheLargest(open, roadmap.standsAt(model, home))).stream()
        .limit(MOST_COMPARED)
        .min(Comparator.comparingInt(place -> sweeps.touching(place).size()))
        .orElseThrow();
  }

  private static List<Place> inTheLargest(Components components, List<Place> places) {
    int largest = places.stream().mapToInt(components::size).max().orElseThrow();
    return places.stream().filter(place -> components.size(place) == largest).toList();
  }

  /** Chooses a stand again if others' homes shut it in, now that it is known where those are. */
  private void resettle(Home home) {
    if (!isShutIn(home, Place::out, Move::to) && !isShutIn(home, place -> place.in, Move::from)) {
      return;
    }
    Components ways = new Components(roadmap, move -> !allows(home, move));
    Home settled =
        new Home(
            home.number(),
            home.fleet(),
            home.index(),
            bestStand(home.fleet().model(), home.point(), ways));
    setTouched(home, false);
    setTouched(settled, true);
    homes.set(home.number(), settled);
  }

  /** Whether few places are left to a robot, in one direction from its home. */
  private boolean isShutIn(
      Home home, Function<Place, Collection<Move>> moves, Function<Move, Place> end) {
    int plenty = Math.min(PLENTY, open.size(home.place()) / 2);
    Set<Place> seen = new HashSet<>(Set.of(home.place()));
    Deque<Place> next = new ArrayDeque<>(seen);
    while (!next.isEmpty() && seen.size() < plenty) {
      moves.apply(next.remove()).stream()
          .filter(move -> allows(home, move))
          .map(end)
          .filter(seen::add)
          .forEach(next::add);
    }
    return seen.size() < plenty;
  }

  private void setTouched(Home home, boolean present) {
    for (Move move : sweeps.touching(home.place())) {
      Stream<Home> others = homesOn(move).stream().filter(other -> !other.equals(home));
      touched.set(
          move.index(), Stream.concat(others, present ? Stream.of(home) : Stream.empty()).toList());
    }
  }

  public Roadmap roadmap() {
    return roadmap;
  }

  public Sweeps sweeps() {
    return sweeps;
  }

  public TravelTimes times() {
    return times;
  }

  /** Fleet by fleet. */
  public List<Home> homes() {
    return homes;
  }

  /** Each robot as it starts, in the order of the homes. */
  public List<Robot> robotsAtHome() {
    return homes.stream()
        .map(home -> roadmap.trip(home.robot(), home.place(), List.of()).robot())
        .toList();
  }

  /** The homes at which a robot is in the way of a move. */
  public List<Home> homesOn(Move move) {
    return touched.get(move.index());
  }

  /** Whether the robot of a home can make a move while all others are at theirs. */
  public boolean allows(Home home, Move move) {
    List<Home> inTheWay = homesOn(move);
    return inTheWay.isEmpty()
        || (inTheWay.size() == 1 && inTheWay.get(0).number() == home.number());
  }

  /** At a station on its own home, a robot stands as it does at home. */
  private List<Place> stands(Home home, Waypoint point) {
    return point.equals(home.point())
        ? List.of(home.place())
        : roadmap.standsAt(home.fleet().model(), point);
  }

  /** The stands at a point that a robot can get to, and home from, while all others are at home. */
  public List<Place> standsFor(Home home, Waypoint point) {
    BitSet reached = roundTrips.get(home.number());
    return stands(home, point).stream().filter(place -> reached.get(clear.of(place))).toList();
  }

  /** Whether there is such a stand. */
  public boolean serves(Home home, Waypoint point) {
    for (Place place : stands(home, point)) {
      if (roundTrips.get(home.number()).get(clear.of(place))) {
        return true;
      }
    }
    return false;
  }

  /**
   * The other homes on the way to a point and back that passes the fewest, with any first that
   * alone is the obstacle. The robot must have a way if it is alone.
   */
  public List<Home> inTheWay(Home home, Waypoint point) {
    Graph<Place, Move> weighted =
        new AsWeightedGraph<>(roadmap.graph, move -> allows(home, move) ? 1.0 : 1e6, false, false);
    Place stand = standsAlone(home, point).get(0);
    return Stream.of(
            DijkstraShortestPath.findPathBetween(weighted, home.place(), stand),
            DijkstraShortestPath.findPathBetween(weighted, stand, home.place()))
        .flatMap(way -> way.getEdgeList().stream())
        .flatMap(move -> homesOn(move).stream())
        .filter(other -> !other.equals(home))
        .distinct()
        .sorted(Comparator.comparing(other -> !servesWithout(other, home, point)))
        .toList();
  }

  private boolean servesWithout(Home away, Home home, Waypoint point) {
    BitSet reached =
        clear.roundTrips(
            home.place(),
            move ->
                homesOn(move).stream().allMatch(each -> each.equals(home) || each.equals(away)));
    return stands(home, point).stream().anyMatch(place -> reached.get(clear.of(place)));
  }

  /**
   * The stands at a point that a robot could get to, and home from, if there were no other robots.
   */
  public List<Place> standsAlone(Home home, Waypoint point) {
    return stands(home, point).stream()
        .filter(place -> open.of(place) == open.of(home.place()))
        .toList();
  }

  /** Each two homes whose robots overlap, with the later first. */
  public List<List<Home>> overlaps() {
    Map<Place, Home> earlier = new HashMap<>();
    List<List<Home>> pairs = new ArrayList<>();
    for (Home home : homes) {
      for (Place near : sweeps.placesNear(home.place())) {
        Home other = earlier.get(near);
        if (other != null && sweeps.overlap(home.place(), near)) {
          pairs.add(List.of(home, other));
        }
      }
      earlier.putIfAbsent(home.place(), home);
    }
    return pairs;
  }
}
