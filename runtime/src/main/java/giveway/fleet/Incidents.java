package giveway.fleet;

import giveway.scenario.Link;
import giveway.scenario.Station;
import java.util.Arrays;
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

  /** A robot that has been broken down for so many seconds gives its job back. */
  private static final double GIVING_UP = 30;

  /**
   * After so many changes of its way since its last call, a robot no longer tries to spare a wait.
   */
  private static final int MOST_DETOURS = 12;

  /**
   * After so many it keeps to its way whatever closes, so that a door that keeps closing cannot
   * starve it.
   */
  private static final int MOST_CHANGES = 2 * MOST_DETOURS;

  private final List<Worker> workers;
  private final Obstructions obstructions;
  private final JobBoard board;
  private final Witness witness;

  // By robot: since when it has stood for a reason of its own, and when it last looked for a way
  // out.
  private final double[] stoppedSince;
  private final double[] lookedAt;

  Incidents(List<Worker> workers, Witness witness, Obstructions obstructions, JobBoard board) {
    this.workers = workers;
    this.obstructions = obstructions;
    this.board = board;
    this.witness = witness;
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

  /** Hears that a robot has been taken from where it stood. */
  void noteRecall(Worker worker) {
    stoppedSince[worker.home.number()] = Double.POSITIVE_INFINITY;
    worker.brokenDown = false;
    obstructions.setBrokenDown(worker, false);
    wayCleared(0);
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
      } else if (worker.brokenDown && !worker.stopped) {
        worker.brokenDown = false;
        cleared = true;
        obstructions.setBrokenDown(worker, false);
      }
      if (now - stoppedSince[number] >= GIVING_UP) {
        board.relieve(worker);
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
    if (worker.refuge != null && witness.isClaimedByAnother(worker.refuge, worker)) {
      worker.refuge = null;
      worker.planAt(now);
    }
    boolean jammed = now - worker.refusedSince >= JAM;
    obstructions.setJammed(worker, jammed);
    if (jammed && now - lookedAt[worker.home.number()] >= JAM) {
      lookedAt[worker.home.number()] = now;
      divert(worker, now);
    }
  }

  private void divert(Worker worker, double now) {
    if (worker.detours < MOST_DETOURS) {
      worker.planAt(now);
    }
  }

  private void wayBarred(double now) {
    for (Worker worker : workers) {
      if (worker.detours < MOST_CHANGES && isBarred(worker)) {
        worker.planAt(now);
      }
    }
  }

  private boolean isBarred(Worker worker) {
    return worker.promised().stream().anyMatch(step -> obstructions.bars(step.move));
  }

  private void wayCleared(double now) {
    board.wayCleared();
    for (Worker worker : workers) {
      worker.refuge = null;
      boolean hasPutOffACall =
          worker.calls.stream().anyMatch(call -> !call.granted && call.arrival == null);
      if (hasPutOffACall
          || (worker.detours < MOST_CHANGES && (worker.diverted || isBarred(worker)))) {
        worker.planAt(now);
      }
    }
  }
}
