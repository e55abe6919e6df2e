package giveway.roadmap;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.scenario.Simulation;
import giveway.scenario.Tour;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;

/**
 * Robots on tours that lead through each other's homes, as on a ring. None can finish while the
 * others rest, so they drive in <em>rounds</em>: a play, in which they take turns to move, that
 * brings each once round its tour and home again. A round can be repeated for ever.
 *
 * @param round the moves in the order of the play; empty if no play was found
 */
@Internal
public record Convoy(List<Home> members, List<Turn> round) {
  /** One move of a round, and the call of the robot's tour that it ends at, if any. */
  public record Turn(Home robot, Move move, OptionalInt call) {}

  /** Those of a simulation. Robots that can tour while all others are at home are in none. */
  public static List<Convoy> of(Site site, Simulation simulation) {
    Map<Home, Tour> touring = new LinkedHashMap<>();
    for (Tour tour : simulation.tours()) {
      site.homes().stream()
          .filter(home -> home.fleet().equals(tour.fleet()))
          .forEach(home -> touring.put(home, tour));
    }
    Deque<Home> open = new ArrayDeque<>();
    touring.forEach(
        (home, tour) -> {
          if (tour.stations().stream().anyMatch(station -> !site.serves(home, station.point()))) {
            open.add(home);
          }
        });
    UnionFind<Home> together = new UnionFind<>(touring.keySet());
    Laps quickest = new Laps(site, touring.keySet(), /* avoidsHeadOn= */ false);
    Map<Home, List<Turn>> laps = new LinkedHashMap<>();
    while (!open.isEmpty()) {
      Home home = open.remove();
      if (!laps.containsKey(home)) {
        List<Turn> lap = quickest.of(home, requireNonNull(touring.get(home)));
        laps.put(home, lap);
        lap.stream()
            .flatMap(turn -> site.homesOn(turn.move).stream())
            .distinct()
            .forEach(
                other -> {
                  together.union(home, other);
                  open.add(other);
                });
      }
    }
    Map<Home, List<Home>> groups = new LinkedHashMap<>();
    touring.keySet().stream()
        .filter(laps::containsKey)
        .forEach(
            home ->
                groups.computeIfAbsent(together.find(home), unused -> new ArrayList<>()).add(home));
    return groups.values().stream()
        .map(group -> new Convoy(group, round(site, group, laps, touring)))
        .toList();
  }

  /** On the quickest laps, or else on laps that meet head-on as little as they can. */
  private static List<Turn> round(
      Site site, List<Home> group, Map<Home, List<Turn>> quickest, Map<Home, Tour> tours) {
    List<Turn> round =
        RoundSearch.of(
            site.sweeps(), group.stream().map(home -> requireNonNull(quickest.get(home))).toList());
    if (!round.isEmpty()) {
      return round;
    }
    Laps oneWay = new Laps(site, Set.copyOf(group), /* avoidsHeadOn= */ true);
    return RoundSearch.of(
        site.sweeps(),
        group.stream().map(home -> oneWay.of(home, requireNonNull(tours.get(home)))).toList());
  }
}
