package giveway.fleet;

import giveway.scenario.Link;
import giveway.scenario.Station;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Notices breakdowns, closures, long calls and long waits, and has the robots that they bear on
 * look for another way.
 */
final class Incidents {
  /** A robot that has stood for so many seconds for a reason of its own has broken down. */
  private static final double BREAKDOWN = 2;

  /**
   * A robot that has been refused for so many seconds looks for another way, and again as often.
   */
  private static final double JAM = 15;

  /** Others consider a way round a robot that stands at a station for so many seconds or more. */
  private static final double LONG_CALL = 10;

  private final List<Worker> workers;
  private final Obstructions obstructions;
  private final JobBoard board;

  // By robot: since when it has stood for a reason of its own, and when it last looked for a way
  // out.
  private final double[] stoppedSince;
  private final double[] lookedAt;

  /** Those whose way has been chosen with an obstruction in mind. */
  private final Set<Worker> diverted = new LinkedHashSet<>();

  Incidents(List<Worker> workers, Obstructions obstructions, JobBoard board) {
    this.workers = workers;
    this.obstructions = obstructions;
    this.board = board;
    stoppedSince = new double[workers.size()];
    lookedAt = new double[workers.size()];
    Arrays.fill(stoppedSince, Double.POSITIVE_INFINITY);
  }

  /** Closes these links, and opens all others. */
  void close(Set<Link> links, double now) {
    obstructions.close(links);
    wayCleared(now);
    wayBarred(now);
  }

  /** Hears that a robot has been granted its way to a call, where others may have meant to pass. */
  void noteCall(Worker worker, Station station, double now) {
    if (station.waitTime() >= LONG_CALL) {
      double until = worker.expectedStart(now);
      obstructions.occupy(worker.place, until);
      for (Claim claim = worker.stay.behind;
          claim != null && claim.begins() < until + LONG_CALL;
          claim = claim.behind) {
        if (claim.isAPass() && !claim.owner.equals(worker)) {
          divert(claim.owner, now);
        }
      }
    }
  }

  /** A look once a second is enough. */
  void review(double now) {
    boolean barred = false;
    boolean cleared = false;
    for (Worker worker : workers) {
      int number = worker.home.number();
      boolean stands = worker.stopped && worker.isAtRest() && !worker.isIdle();
      stoppedSince[number] =
          stands ? Math.min(now, stoppedSince[number]) : Double.POSITIVE_INFINITY;
      if (!worker.brokenDown && now - stoppedSince[number] >= BREAKDOWN) {
        worker.brokenDown = barred = true;
        obstructions.setBrokenDown(worker, true);
        board.relieve(worker);
      } else if (worker.brokenDown && !worker.stopped) {
        worker.brokenDown = false;
        cleared = true;
        obstructions.setBrokenDown(worker, false);
      }
      reviewWait(worker, now);
    }
    if (cleared) {
      wayCleared(now);
    }
    if (barred) {
      wayBarred(now);
    }
  }

  private void reviewWait(Worker worker, double now) {
    boolean jammed = now - worker.refusedSince >= JAM;
    obstructions.setJammed(worker, jammed);
    if (jammed && now - lookedAt[worker.home.number()] >= JAM) {
      lookedAt[worker.home.number()] = now;
      divert(worker, now);
    }
  }

  private void divert(Worker worker, double now) {
    if (worker.detours < Planner.MOST_DETOURS) {
      worker.planAt(now);
    }
  }

  private void wayBarred(double now) {
    for (Worker worker : workers) {
      for (Step step = worker.next; step != null && !worker.brokenDown; step = step.next) {
        if (obstructions.bars(step.move)) {
          diverted.add(worker);
          divert(worker, now);
          break;
        }
      }
    }
  }

  /** A robot that has put off a call must try again, however often it has changed its way. */
  private void wayCleared(double now) {
    board.wayCleared();
    diverted.forEach(worker -> divert(worker, now));
    diverted.clear();
    for (Worker worker : workers) {
      if (worker.calls.stream().anyMatch(call -> !call.granted && call.arrival == null)) {
        worker.planAt(now);
      }
    }
  }
}
