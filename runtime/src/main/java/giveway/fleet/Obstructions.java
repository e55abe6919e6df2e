package giveway.fleet;

import giveway.roadmap.Move;
import giveway.roadmap.Place;
import giveway.roadmap.Site;
import giveway.roadmap.Sweeps;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The moves that closed links and standing robots are in the way of. */
final class Obstructions {
  /**
   * What a closure or a breakdown on the way costs a route, in seconds: more than any way round.
   */
  private static final double BARRED = 1e6;

  /** The same for a robot that has waited for long. */
  private static final double JAMMED = 30;

  private final Site site;
  private final Set<Link> closed = new HashSet<>();

  // By move: how many closures and breakdowns are in its way, and how many waiting robots.
  private final int[] bars;
  private final int[] jams;

  /** By move: until when a robot that loads or unloads is in its way. */
  private final double[] occupiedUntil;

  private final Map<Place, List<Move>> touchingStands = new HashMap<>();
  private final Map<Worker, List<Move>> barredBy = new HashMap<>();
  private final Map<Worker, List<Move>> jammedBy = new HashMap<>();

  Obstructions(Site site) {
    this.site = site;
    bars = new int[site.roadmap().moves().size()];
    jams = new int[bars.length];
    occupiedUntil = new double[bars.length];
  }

  /** Whether a move may not be granted now. */
  boolean bars(Move move) {
    return bars[move.index()] > 0;
  }

  /** Whether any link is closed, or any robot broken down. */
  boolean barsAny() {
    return !closed.isEmpty() || !barredBy.isEmpty();
  }

  double cost(Move move) {
    return bars[move.index()] > 0 ? BARRED : jams[move.index()] > 0 ? JAMMED : 0;
  }

  /** For how long a robot at a station is still in the way of a move, from a time on. */
  double occupiedAfter(Move move, double time) {
    return Math.max(0, occupiedUntil[move.index()] - time);
  }

  /** Notes that a robot will stand at a station until a time. */
  void occupy(Place stand, double until) {
    for (Move move : touchingStands.computeIfAbsent(stand, site.sweeps()::touching)) {
      occupiedUntil[move.index()] = Math.max(until, occupiedUntil[move.index()]);
    }
  }

  /** Closes these links, and opens all others. */
  void close(Set<Link> links) {
    for (Move move : site.roadmap().moves()) {
      move.entered()
          .map(Leg::link)
          .ifPresent(
              link ->
                  bars[move.index()] +=
                      (links.contains(link) ? 1 : 0) - (closed.contains(link) ? 1 : 0));
    }
    closed.clear();
    closed.addAll(links);
  }

  /** Notes that a robot has broken down, or drives again. */
  void setBrokenDown(Worker worker, boolean broken) {
    update(worker, broken, barredBy, bars);
  }

  /** Notes that a robot has waited for long, or no longer does. */
  void setJammed(Worker worker, boolean jammed) {
    update(worker, jammed, jammedBy, jams);
  }

  private void update(Worker worker, boolean stands, Map<Worker, List<Move>> known, int[] counts) {
    if (stands && !known.containsKey(worker)) {
      List<Move> moves = heldUpBy(worker);
      known.put(worker, moves);
      moves.forEach(move -> counts[move.index()]++);
    } else if (!stands && known.containsKey(worker)) {
      known.remove(worker).forEach(move -> counts[move.index()]--);
    }
  }

  /**
   * The moves that cannot be driven while a robot stays where it is, with the grants that it has.
   */
  private List<Move> heldUpBy(Worker worker) {
    Sweeps sweeps = site.sweeps();
    Set<Move> moves = new HashSet<>(sweeps.touching(worker.place));
    for (Step step : worker.granted) {
      double along = worker.driver().lowPosition() - step.start;
      for (Move move : sweeps.movesNear(step.move.from(), step.move.length())) {
        if (sweeps
            .frontier(step.move, move)
            .filter(frontier -> !frontier.isLeftBy(along))
            .isPresent()) {
          moves.add(move);
        }
      }
    }
    return List.copyOf(moves);
  }
}
