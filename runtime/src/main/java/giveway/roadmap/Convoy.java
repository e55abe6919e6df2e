package giveway.roadmap;

import static java.util.Objects.requireNonNull;

import giveway.Internal;
import giveway.scenario.Simulation;
import giveway.scenario.Tour;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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
  /** What a home in the way costs a lap, in seconds, so that a lap passes as few as it can. */
  private static final double IN_THE_WAY = 1e5;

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
          if (tour.stations().stream()
              .anyMatch(station -> site.standsFor(home, station.point()).isEmpty())) {
            open.add(home);
          }
        });
    UnionFind<Home> together = new UnionFind<>(touring.keySet());
    Map<Home, List<Turn>> laps = new LinkedHashMap<>();
    while (!open.isEmpty()) {
      Home home = open.remove();
      if (!laps.containsKey(home)) {
        List<Turn> lap = lap(site, home, requireNonNull(touring.get(home)), touring.keySet());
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
        .map(
            group ->
                new Convoy(
                    group,
                    play(
                        site, group.stream().map(home -> requireNonNull(laps.get(home))).toList())))
        .toList();
  }

  /**
   * The cheapest way from home round the tour, begun at any of its calls; empty if there is none.
   */
  private static List<Turn> lap(Site site, Home home, Tour tour, Set<Home> touring) {
    ToDoubleFunction<Move> costs =
        move ->
            site.allows(home, move)
                ? site.times().cost(move)
                : touring.containsAll(site.homesOn(move))
                    ? site.times().cost(move) + IN_THE_WAY
                    : Double.POSITIVE_INFINITY;
    return IntStream.range(0, tour.stations().size())
        .mapToObj(first -> lap(site, home, tour, first, costs))
        .filter(lap -> !lap.isEmpty())
        .min(
            Comparator.comparingDouble(
                lap -> lap.stream().mapToDouble(turn -> costs.applyAsDouble(turn.move)).sum()))
        .orElse(List.of());
  }

  private static List<Turn> lap(
      Site site, Home home, Tour tour, int first, ToDoubleFunction<Move> costs) {
    int calls = tour.stations().size();
    List<Turn> lap = new ArrayList<>();
    Place at = home.place();
    for (int i = 0; i <= calls; i++) {
      int call = (first + i) % calls;
      List<Place> targets =
          i == calls
              ? List.of(home.place())
              : site.standsAlone(home, tour.stations().get(call).point());
      Optional<List<Move>> way = site.times().cheapest(at, targets, costs, 1);
      // A call at home is made as a lap ends, not as it begins.
      if (way.isEmpty() || (i < calls && way.get().isEmpty())) {
        return List.of();
      }
      for (Move move : way.get()) {
        lap.add(new Turn(home, move, OptionalInt.empty()));
        at = move.to();
      }
      if (i < calls) {
        lap.set(lap.size() - 1, new Turn(home, lap.get(lap.size() - 1).move, OptionalInt.of(call)));
      }
    }
    return lap;
  }

  /** Each robot in turn makes its next move, if nobody stands in the way of that. */
  private static List<Turn> play(Site site, List<List<Turn>> laps) {
    if (laps.stream().anyMatch(List::isEmpty)) {
      return List.of();
    }
    BitSet taken = new BitSet();
    laps.forEach(lap -> taken.set(lap.get(0).move.from().index()));
    int[] made = new int[laps.size()];
    List<Turn> round = new ArrayList<>();
    for (int before = -1; before < round.size(); ) {
      before = round.size();
      for (int i = 0; i < made.length; i++) {
        if (made[i] < laps.get(i).size()) {
          Move move = laps.get(i).get(made[i]).move;
          if (!taken.get(move.to().index())
              && Arrays.stream(site.sweeps().passes(move)).noneMatch(taken::get)) {
            taken.clear(move.from().index());
            taken.set(move.to().index());
            round.add(laps.get(i).get(made[i]++));
          }
        }
      }
    }
    return round.size() == laps.stream().mapToInt(List::size).sum() ? round : List.of();
  }
}
