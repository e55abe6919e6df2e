package giveway.fleet;

import giveway.roadmap.Move;
import giveway.roadmap.Place;
import giveway.roadmap.Site;
import giveway.scenario.Waypoint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Promises a robot its way: through its calls, and then home. The new way replaces the old only if
 * it fits into the witness. Until it does, the robot keeps to the old, which ends at home, where
 * any fits.
 */
final class Planner {
  /** A robot changes its way so often at most between two calls, so that it arrives in the end. */
  static final int MOST_DETOURS = 12;

  /**
   * A robot whose stamps are so many seconds off its timetable is rescheduled, at most so often.
   */
  private static final double DRIFT = 15;

  private final Site site;
  private final Witness witness;
  private final Congestion congestion;
  private final Obstructions obstructions;
  private final JobBoard board;
  private final Router router;
  private long replaced;

  Planner(
      Site site,
      Witness witness,
      Congestion congestion,
      Obstructions obstructions,
      JobBoard board,
      Router router) {
    this.site = site;
    this.witness = witness;
    this.congestion = congestion;
    this.obstructions = obstructions;
    this.board = board;
    this.router = router;
  }

  /** How many of the router's ways could not be taken. */
  long replaced() {
    return replaced;
  }

  /** Returns whether the robot has a new way. */
  boolean plan(Worker worker, double now) {
    if (worker.next != null && worker.next.pinned) {
      return false;
    }
    countAll(worker, -1);
    List<Step> steps = new ArrayList<>();
    Map<Call, Integer> arrivals = lay(worker, steps, now);
    boolean fits = Slotting.fit(witness, site.sweeps(), worker, steps, worker.expectedStart(now));
    if (fits) {
      for (Call call : worker.calls) {
        int moves = arrivals.getOrDefault(call, -1);
        call.granted |= moves == 0;
        call.arrival = moves > 0 ? steps.get(moves - 1) : null;
      }
      congestion.promised(
          steps.stream().filter(step -> step.likely).mapToDouble(step -> step.duration).sum());
    }
    countAll(worker, 1);
    return fits;
  }

  /**
   * Fits a robot's steps in anew if it has fallen far behind their stamps, or got far ahead. The
   * work of an overtaking grows with the gap between two robots' stamps.
   */
  void reschedule(Worker worker, double now) {
    Step next = worker.next;
    double start = worker.expectedStart(now);
    if (next != null
        && !next.pinned
        && now >= worker.reschedulesAt
        && Math.abs(start - next.stamp) > DRIFT) {
      worker.reschedulesAt = now + DRIFT;
      Slotting.fit(witness, site.sweeps(), worker, worker.promised(), start);
    }
  }

  private void countAll(Worker worker, int change) {
    for (Step step = worker.next; step != null; step = step.next) {
      congestion.count(step, change);
    }
  }

  /**
   * Adds the steps of a robot's way, and returns how many lead to each call. A robot that can only
   * get to a call through a closure or a breakdown waits at home, if it can, and not in others'
   * way.
   */
  private Map<Call, Integer> lay(Worker worker, List<Step> steps, double now) {
    Map<Call, Integer> arrivals = new HashMap<>();
    for (Call call : worker.calls) {
      if (call.granted) {
        continue;
      }
      Waypoint point = call.station.point();
      List<Move> way = route(worker, steps, now, point, site.standsFor(worker.home, point));
      if (isBarred(way)
          && worker.detours < MOST_DETOURS
          && !isBarred(routeHome(worker, steps, now))) {
        if (board.relieve(worker, call.station)) {
          steps.clear();
          arrivals.clear();
        }
        break;
      }
      add(worker, way, true, steps);
      arrivals.put(call, steps.size());
      if (!steps.isEmpty()) {
        steps.get(steps.size() - 1).duration += call.station.waitTime();
      }
    }
    add(worker, routeHome(worker, steps, now), worker.job == null, steps);
    return arrivals;
  }

  private boolean isBarred(List<Move> way) {
    return way.stream().anyMatch(obstructions::bars);
  }

  private void add(Worker worker, List<Move> way, boolean likely, List<Step> steps) {
    for (Move move : way) {
      Step step = new Step(worker, move, site.sweeps().duration(move));
      step.likely = likely;
      steps.add(step);
    }
  }

  private List<Move> routeHome(Worker worker, List<Step> before, double now) {
    return route(worker, before, now, worker.home.point(), List.of(worker.home.place()));
  }

  /** The way on, after some steps, to one of the stands at a point. */
  private List<Move> route(
      Worker worker, List<Step> before, double now, Waypoint to, List<Place> targets) {
    Place from = before.isEmpty() ? worker.place : before.get(before.size() - 1).move.to();
    if (targets.contains(from)) {
      return List.of();
    }
    double departure =
        worker.expectedStart(now) + before.stream().mapToDouble(step -> step.duration).sum();
    RouteRequest request = new RouteRequest(site, congestion, worker, from, departure, to, targets);
    Optional<List<Move>> chosen =
        Optional.ofNullable(router.route(request)).flatMap(request::movesOf);
    replaced += chosen.isEmpty() ? 1 : 0;
    return chosen.orElseGet(request::quickestMoves);
  }
}
