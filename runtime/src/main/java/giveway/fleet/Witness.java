package giveway.fleet;

import static java.util.Objects.requireNonNull;

import giveway.roadmap.Place;
import giveway.roadmap.Site;
import giveway.roadmap.Sweeps;
import java.util.List;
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
  private final @Nullable Claim[] heads;
  private double latest;

  Witness(Site site, List<Worker> workers) {
    sweeps = site.sweeps();
    heads = new Claim[site.roadmap().places().size()];
    workers.forEach(worker -> link(worker.stay, null));
  }

  @Nullable Claim head(int place) {
    return heads[place];
  }

  boolean isClaimedByAnother(Place place, Worker worker) {
    Claim claim = heads[place.index()];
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
      Claim head = requireNonNull(heads[claim.place]);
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
    step.owner.stay = step.claims[0];
    step.owner.next = step.next;
    step.left = null;
    step.next = null;
    step.claims = new Claim[0];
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
  }

  /**
   * Adds a robot's step after its last, or as its first. Its stamp must be one at which it is free.
   */
  void add(Step step, @Nullable Step last) {
    Worker owner = step.owner;
    step.left = last == null ? owner.stay : last.claims[0];
    step.left.to = step;
    if (last == null) {
      owner.next = step;
    } else {
      last.next = step;
    }
    step.next = null;
    int[] passes = sweeps.passes(step.move);
    step.claims = new Claim[1 + passes.length];
    for (int i = 0; i < step.claims.length; i++) {
      Claim claim =
          i == 0
              ? new Claim(owner, step.move.to().index(), step, null)
              : new Claim(owner, passes[i - 1], step, step);
      Claim before = null;
      for (Claim each = heads[claim.place];
          each != null && each.begins() < step.stamp;
          each = each.behind) {
        before = each;
      }
      link(claim, before);
      step.claims[i] = claim;
    }
    latest = Math.max(latest, step.stamp);
  }

  /** Moves a claim one place forward in its queue. */
  void swapForward(Claim claim) {
    Claim passed = requireNonNull(claim.before);
    unlink(claim);
    link(claim, passed.before);
  }

  private void link(Claim claim, @Nullable Claim before) {
    Claim behind = before == null ? heads[claim.place] : before.behind;
    join(before, claim, claim.place);
    join(claim, behind, claim.place);
  }

  private void unlink(Claim claim) {
    join(claim.before, claim.behind, claim.place);
  }

  private void join(@Nullable Claim first, @Nullable Claim second, int place) {
    if (first == null) {
      heads[place] = second;
    } else {
      first.behind = second;
    }
    if (second != null) {
      second.before = first;
    }
  }

  /** Notes a stamp that has been raised. */
  void restamp(Step step, double stamp) {
    step.stamp = stamp;
    latest = Math.max(latest, stamp);
  }
}
