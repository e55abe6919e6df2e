package giveway.roadmap;

import giveway.geometry.Tolerances;
import giveway.scenario.Leg;
import giveway.scenario.Tour;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Finds the way of each robot of a convoy: from its home, round its tour, and home again. */
final class Laps {
  // What a lap pays, in seconds, to pass a home, and to enter a leg that a lap drives the other
  // way.
  private static final double PAST_A_HOME = 1e5;
  private static final double HEAD_ON = 1e7;

  private final Site site;
  private final Set<Home> passable;
  private final boolean avoidsHeadOn;

  /** The legs of the laps that have been found so far. */
  private final Set<Leg> driven = new HashSet<>();

  /**
   * @param passable the homes that a lap may lead through
   * @param avoidsHeadOn whether to keep to one direction on each link, at any cost in time
   */
  Laps(Site site, Set<Home> passable, boolean avoidsHeadOn) {
    this.site = site;
    this.passable = passable;
    this.avoidsHeadOn = avoidsHeadOn;
  }

  /** The cheapest lap, begun at any of the tour's calls; empty if there is none. */
  List<Convoy.Turn> of(Home home, Tour tour) {
    List<Convoy.Turn> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int first = 0; first < tour.stations().size(); first++) {
      List<Convoy.Turn> lap = new ArrayList<>();
      double cost = lay(home, tour, first, lap);
      if (cost < least - Tolerances.TOUCH) {
        least = cost;
        best = lap;
      }
    }
    best.forEach(turn -> turn.move().entered().ifPresent(driven::add));
    return best;
  }

  /** Adds the moves of the lap that begins with one call, and returns its cost. */
  private double lay(Home home, Tour tour, int first, List<Convoy.Turn> lap) {
    int calls = tour.stations().size();
    Set<Leg> taken = new HashSet<>(driven);
    double total = 0;
    Place at = home.place();
    for (int i = 0; i <= calls; i++) {
      int call = (first + i) % calls;
      List<Place> targets =
          i == calls
              ? List.of(home.place())
              : site.standsAlone(home, tour.stations().get(call).point());
      Optional<List<Move>> way =
          site.times().cheapest(at, targets, move -> cost(home, move, taken), 1);
      // A call at home is made as a lap ends, not as it begins.
      if (way.isEmpty() || (i < calls && way.get().isEmpty())) {
        return Double.POSITIVE_INFINITY;
      }
      for (Move move : way.get()) {
        total += cost(home, move, taken);
        move.entered().ifPresent(taken::add);
        at = move.to();
        lap.add(new Convoy.Turn(home, move, OptionalInt.empty()));
      }
      if (i < calls) {
        lap.set(
            lap.size() - 1,
            new Convoy.Turn(home, lap.get(lap.size() - 1).move(), OptionalInt.of(call)));
      }
    }
    return total;
  }

  private double cost(Home home, Move move, Set<Leg> taken) {
    if (!passable.containsAll(site.homesOn(move))) {
      return Double.POSITIVE_INFINITY;
    }
    boolean headOn =
        avoidsHeadOn
            && move.entered()
                .filter(
                    leg ->
                        leg.link().legs().stream()
                            .anyMatch(other -> !other.equals(leg) && taken.contains(other)))
                .isPresent();
    return site.times().cost(move)
        + (site.allows(home, move) ? 0 : PAST_A_HOME)
        + (headOn ? HEAD_ON : 0);
  }
}
