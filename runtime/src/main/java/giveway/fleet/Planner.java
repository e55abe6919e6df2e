package giveway.fleet;

import giveway.roadmap.Move;
import giveway.roadmap.Place;
import giveway.roadmap.Site;
import giveway.scenario.Waypoint;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Promises a robot its way: through its calls, and then home. The new way replaces the old only if
 * it fits into the witness. Until it does, the robot keeps to the old, which ends at home, where
 * any fits.
 */
final class Planner {
  /**
   * If a way makes robots wait for more than these seconds, one that meets fewer head-on is tried.
   */
  private static final double LATE = 10;

  /**
   * A robot whose stamps are so many seconds off its timetable is rescheduled, at most so often.
   */
  private static final double DRIFT = 25;

  private final Site site;
  private final Witness witness;
  private final Congestion congestion;
  private final Obstructions obstructions;
  private final JobBoard board;
  private final Router router;
  private final Refuges refuges;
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
    refuges = new Refuges(site, witness);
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
    Draft quickest = draft(worker, now, /* cautious= */ false);
    if (quickest.cutOff.filter(station -> board.relieve(worker, station)).isPresent()) {
      quickest = draft(worker, now, /* cautious= */ false);
    }
    Optional<Offer> best = offer(worker, quickest, now);
    boolean holdsUp = best.isEmpty() || best.get().slotting.waiting() > LATE;
    if (holdsUp && quickest.steps.stream().anyMatch(step -> congestion.caution(step.move) > 0)) {
      best =
          Stream.concat(
                  best.stream(),
                  offer(worker, draft(worker, now, /* cautious= */ true), now).stream())
              .min(
                  Comparator.comparingDouble(
                      each -> each.draft.duration() + each.slotting.waiting()));
    }
    best.ifPresent(offer -> promise(worker, offer));
    countAll(worker, 1);
    return best.isPresent();
  }

  /** A draft that fits into the play. */
  private record Offer(Draft draft, Slotting slotting) {}

  private Optional<Offer> offer(Worker worker, Draft draft, double now) {
    Slotting slotting =
        new Slotting(witness, site.sweeps(), worker, draft.steps, worker.expectedStart(now));
    return slotting.search() ? Optional.of(new Offer(draft, slotting)) : Optional.empty();
  }

  private void promise(Worker worker, Offer offer) {
    Draft draft = offer.draft;
    worker.detours += draft.changesTheWay() ? 1 : 0;
    worker.refuge = draft.refuge.orElse(null);
    worker.diverted =
        draft.cutOff.isPresent()
            || draft.refuge.isPresent()
            || (draft.roundabout && obstructions.barsAny());
    offer.slotting.apply();
    for (Call call : worker.calls) {
      int moves = draft.arrivals.getOrDefault(call, -1);
      call.granted |= moves == 0;
      call.arrival = moves > 0 ? draft.steps.get(moves - 1) : null;
    }
    congestion.promised(draft.duration());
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
      Slotting slotting = new Slotting(witness, site.sweeps(), worker, worker.promised(), start);
      if (slotting.search()) {
        slotting.apply();
      }
    }
  }

  private void countAll(Worker worker, int change) {
    for (Step step = worker.next; step != null; step = step.next) {
      congestion.count(step, change);
    }
  }

  /**
   * A robot that can only get to a call through a closure or a breakdown waits at home or at a
   * refuge, if it can, and not in others' way.
   */
  private Draft draft(Worker worker, double now, boolean cautious) {
    Draft draft = new Draft(worker);
    for (Call call : worker.calls) {
      if (call.granted) {
        continue;
      }
      Waypoint point = call.station.point();
      List<Move> way = route(worker, draft, point, now, cautious);
      if (isBarred(way)) {
        draft.cutOff = draft.cutOff.or(() -> Optional.of(call.station));
        if (!isBarred(route(worker, draft, worker.home.point(), now, cautious))
            || shelter(worker, draft, now)) {
          break;
        }
      }
      draft.add(way, true, site.sweeps());
      draft.arrive(call);
    }
    List<Move> home = route(worker, draft, worker.home.point(), now, cautious);
    if (worker.job == null && isBarred(home) && shelter(worker, draft, now)) {
      home = route(worker, draft, worker.home.point(), now, cautious);
    }
    draft.add(home, worker.job == null && draft.refuge.isEmpty(), site.sweeps());
    return draft;
  }

  /** Leads a draft on to a refuge, if the robot can get to one. */
  private boolean shelter(Worker worker, Draft draft, double now) {
    for (Waypoint refuge : refuges.freeFor(worker, draft.end())) {
      List<Move> way = route(worker, draft, refuge, now, /* cautious= */ false);
      if (!isBarred(way)) {
        draft.add(way, true, site.sweeps());
        draft.refuge = Optional.of(draft.end());
        return true;
      }
    }
    return false;
  }

  private boolean isBarred(List<Move> way) {
    return way.stream().anyMatch(obstructions::bars);
  }

  /** The way on from the end of a draft, to a station's point or to the robot's home. */
  private List<Move> route(Worker worker, Draft draft, Waypoint to, double now, boolean cautious) {
    Place from = draft.end();
    List<Place> targets = site.standsFor(worker.home, to);
    if (targets.contains(from)) {
      return List.of();
    }
    double departure = worker.expectedStart(now) + draft.duration();
    RouteRequest request =
        new RouteRequest(
            site,
            congestion,
            worker,
            from,
            move ->
                congestion.cost(move, from, departure) + (cautious ? congestion.caution(move) : 0),
            to,
            targets);
    Optional<List<Move>> chosen =
        Optional.ofNullable(router.route(request)).flatMap(request::movesOf);
    replaced += chosen.isEmpty() ? 1 : 0;
    List<Move> way = chosen.orElseGet(request::quickestMoves);
    double alone =
        targets.stream()
            .mapToDouble(target -> site.times().between(from, target))
            .min()
            .orElseThrow();
    draft.roundabout |= way.stream().mapToDouble(site.times()::cost).sum() > alone + 1;
    return way;
  }
}
