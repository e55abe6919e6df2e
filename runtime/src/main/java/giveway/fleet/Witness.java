package giveway.fleet;

import static java.util.Objects.requireNonNull;

import giveway.roadmap.Place;
import giveway.roadmap.Site;
import giveway.roadmap.Sweeps;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The proof that every robot can finish: a play in which they take turns to make the moves that
 * they have been promised, and none runs into one that stands. It has no times, so it survives any
 * delay.
 *
 * <p>The play is the queue of claims on each place. A step follows its robot's step before, and the
 * end of each claim that is ahead of one of its own. Stamps rise along all those relations, which
 * shows that they form no cycle. So the step with the least stamp can always be granted.
 */
final class Witness {
  private final Sweeps sweeps;
  private final ClaimQueue[] queues;
  private double latest;

  Witness(Site site, List<Worker> workers) {
    sweeps = site.sweeps();
    queues =
        Stream.generate(ClaimQueue::new)
            .limit(site.roadmap().places().size())
            .toArray(ClaimQueue[]::new);
    workers.forEach(worker -> queues[worker.stay.place].add(worker.stay));
  }

  ClaimQueue queue(int place) {
    return queues[place];
  }

  boolean isClaimedByAnother(Place place, Worker worker) {
    Claim claim = queues[place.index()].first();
    while (claim != null && claim.owner.equals(worker)) {
      claim = claim.behind;
    }
    return claim != null;
  }

  /** No step has a later stamp. */
  double latest() {
    return latest;
  }

  /** Whether a step can be the first of the play as that stands. */
  boolean isDue(Step step) {
    for (Claim claim : step.claims) {
      if (claim.before != null) {
        return false;
      }
    }
    return true;
  }

  /** A robot that stands in the way of a step, as far as the play is concerned. */
  @Nullable Worker standingBefore(Step step) {
    for (Claim claim : step.claims) {
      Claim head = requireNonNull(queues[claim.place].first());
      if (head.from == null) {
        return head.owner;
      }
    }
    return null;
  }

  /** Takes a step that is due out of the play, and leaves its robot standing at its end. */
  void play(Step step) {
    unlink(requireNonNull(step.left));
    for (int i = 1; i < step.claims.length; i++) {
      unlink(step.claims[i]);
    }
    step.claims[0].from = null;
    step.claims[0].refresh();
    step.owner.stay = step.claims[0];
    step.owner.next = step.next;
    step.left = null;
    step.next = null;
    step.claims = Step.NO_CLAIMS;
  }

  /**
   * Takes all steps of a robot out of the play. Others must follow before anything else is done.
   */
  void withdraw(Worker worker) {
    for (Step step = worker.next; step != null; step = step.next) {
      for (Claim claim : step.claims) {
        unlink(claim);
      }
    }
    worker.next = null;
    worker.stay.to = null;
    worker.stay.refresh();
    worker.revision++;
  }

  /** Has a robot that has no steps in the play stand at another place. */
  void relocate(Worker worker, Place place) {
    unlink(worker.stay);
    worker.place = place;
    worker.stay = new Claim(worker, place.index(), null, null);
    queues[place.index()].add(worker.stay);
  }

  /** Whether the stamps rise along every queue, which is what makes the play a proof. */
  boolean holds() {
    for (ClaimQueue queue : queues) {
      for (Claim claim = queue.first(); claim != null; claim = claim.behind) {
        if (claim.before != null && claim.before.ends() > claim.begins()) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Adds a robot's step after its last, or as its first. Its stamp must be one at which it is free.
   */
  void add(Step step, @Nullable Step last) {
    Worker owner = step.owner;
    step.left = last == null ? owner.stay : last.claims[0];
    step.left.to = step;
    step.left.refresh();
    if (last == null) {
      owner.next = step;
    } else {
      last.next = step;
    }
    step.next = null;
    owner.revision++;
    int[] passes = sweeps.passes(step.move);
    step.claims = new Claim[1 + passes.length];
    for (int i = 0; i < step.claims.length; i++) {
      Claim claim =
          i == 0
              ? new Claim(owner, step.move.to().index(), step, null)
              : new Claim(owner, passes[i - 1], step, step);
      queues[claim.place].add(claim);
      step.claims[i] = claim;
    }
    latest = Math.max(latest, step.stamp);
  }

  /** Moves a claim one place forward in its queue. */
  void swapForward(Claim claim) {
    queues[claim.place].swapForward(claim);
  }

  private void unlink(Claim claim) {
    queues[claim.place].remove(claim);
  }

  /** Notes a stamp that has been raised. */
  void restamp(Step step, double stamp) {
    step.stamp = stamp;
    step.owner.revision++;
    requireNonNull(step.left).refresh();
    for (Claim claim : step.claims) {
      claim.refresh();
    }
    latest = Math.max(latest, stamp);
  }
}
