package giveway.fleet;

import static java.util.Objects.requireNonNull;

import giveway.Require;
import giveway.roadmap.Move;
import giveway.roadmap.Place;
import giveway.roadmap.Site;
import giveway.scenario.Leg;
import giveway.scenario.Waypoint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a {@link Router} is asked, and the searches that it may use. It holds only during the call.
 */
public final class RouteRequest {
  // What a leg costs at most in a search by the user's costs, and what a closure or a breakdown
  // does.
  private static final double HIGHEST_COST = 1e10;
  private static final double BARRED = 1e13;

  private final Site site;
  private final Congestion congestion;
  private final Worker worker;
  private final Place start;

  /** What each move costs the standard router. */
  private final ToDoubleFunction<Move> costs;

  private final Waypoint to;
  private final List<Place> targets;

  /** The last way that a search found, which spares working its legs back into moves. */
  private List<Move> found = List.of();

  RouteRequest(
      Site site,
      Congestion congestion,
      Worker worker,
      Place start,
      ToDoubleFunction<Move> costs,
      Waypoint to,
      List<Place> targets) {
    this.site = site;
    this.congestion = congestion;
    this.worker = worker;
    this.start = start;
    this.costs = costs;
    this.to = to;
    this.targets = targets;
  }

  /** The robot that will drive the way. */
  public FleetRobot robot() {
    return worker.view;
  }

  /** Where the way begins. */
  public Waypoint from() {
    return start.nextChoice();
  }

  /** Where it must end. */
  public Waypoint to() {
    return to;
  }

  /** What the standard router answers. */
  public List<Leg> quickest() {
    return legsOf(quickestMoves());
  }

  List<Move> quickestMoves() {
    return search(costs, congestion.greed());
  }

  /**
   * The way that the robot can take with the least sum of these costs, which are not negative.
   * Where there is a choice it keeps off closed links, away from breakdowns, and off legs of
   * infinite cost.
   */
  public List<Leg> cheapest(ToDoubleFunction<Leg> cost) {
    Map<Leg, Double> asked = new HashMap<>();
    ToDoubleFunction<Leg> once =
        leg -> asked.computeIfAbsent(leg, unused -> checked(cost.applyAsDouble(leg), leg));
    return legsOf(
        search(
            move ->
                (congestion.isBarred(move) ? BARRED : 0)
                    + move.chosenLegs().stream().mapToDouble(once).sum(),
            0));
  }

  private static double checked(double cost, Leg leg) {
    Require.that(cost >= 0, "The cost of %s is %s. It must be zero or more.".formatted(leg, cost));
    return Math.min(cost, HIGHEST_COST);
  }

  /**
   * Whether the robot can take a way: it joins the two points, suits the model, passes no other
   * robot's home, and leaves a way home.
   */
  public boolean canTake(List<Leg> way) {
    return movesOf(way).isPresent();
  }

  private List<Move> search(ToDoubleFunction<Move> cost, double greed) {
    found =
        site.times()
            .cheapest(
                start,
                targets,
                move ->
                    site.allows(worker.home, move)
                        ? cost.applyAsDouble(move)
                        : Double.POSITIVE_INFINITY,
                greed)
            .orElseThrow();
    return found;
  }

  private static List<Leg> legsOf(List<Move> moves) {
    List<Leg> legs = new ArrayList<>();
    moves.forEach(move -> legs.addAll(move.chosenLegs()));
    return legs;
  }

  /** How far a way has been followed, and by which moves. */
  private record Followed(Place at, int legs, @Nullable Followed before, @Nullable Move last) {}

  Optional<List<Move>> movesOf(List<Leg> way) {
    if (!found.isEmpty() && way.equals(legsOf(found))) {
      return Optional.of(found);
    }
    Set<List<Object>> seen = new HashSet<>();
    Deque<Followed> open = new ArrayDeque<>(List.of(new Followed(start, 0, null, null)));
    while (!open.isEmpty()) {
      Followed so = open.remove();
      if (so.legs == way.size() && targets.contains(so.at)) {
        return Optional.of(movesTo(so));
      }
      for (Move move : so.at.out()) {
        List<Leg> chosen = move.chosenLegs();
        int legs = so.legs + chosen.size();
        if (legs <= way.size()
            && way.subList(so.legs, legs).equals(chosen)
            && site.allows(worker.home, move)
            && seen.add(List.of(move.to(), legs))) {
          open.add(new Followed(move.to(), legs, so, move));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Move> movesTo(Followed end) {
    Deque<Move> moves = new ArrayDeque<>();
    for (Followed so = end; so.before != null; so = so.before) {
      moves.addFirst(requireNonNull(so.last));
    }
    return List.copyOf(moves);
  }
}
