package giveway.fleet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Mends the play so that a robot's next step can be its first, ahead of robots that were to use the
 * same places earlier and have not come yet. Only that robot's claims move, and only forward.
 *
 * <p>Whoever it passes must now come after one of its steps, and so must all that follows from
 * them. If that leads to a claim which the robot was to wait for on an earlier step, there would be
 * a cycle, so it passes that claim too: it goes first all along a shared lane, or a two-way aisle.
 * It fails at a claim that is firm. Stamps bound the search, as in Pearce and Kelly's dynamic
 * topological sort.
 */
final class Overtaking {
  /** A step that has been found to come after one of the overtaker's. */
  private record Found(Step step, Step after) {}

  /** Going on with the latest of the overtaker's steps spares looking at a step many times. */
  private static final Comparator<Found> URGENCY =
      (a, b) ->
          a.after.equals(b.after)
              ? Double.compare(a.step.stamp, b.step.stamp)
              : Double.compare(b.after.stamp, a.after.stamp);

  /** The seconds between the stamps of steps that have been delayed. */
  private static final double SQUEEZED = 1e-4;

  private final Witness witness;
  private final PriorityQueue<Found> open = new PriorityQueue<>(URGENCY);
  private final List<Step> delayed = new ArrayList<>();

  /** The claims that have been passed, in order, so that a failure can be undone. */
  private final List<Claim> passed = new ArrayList<>();

  Overtaking(Witness witness) {
    this.witness = witness;
  }

  /** Makes the step due and returns true, or leaves the play as it was. */
  boolean attempt(Step step) {
    boolean works = true;
    for (Claim claim : step.claims) {
      while (works && claim.before != null) {
        works = pass(claim);
      }
    }
    while (works && !open.isEmpty()) {
      Found found = open.remove();
      works = !found.after.equals(found.step.after) || spread(found.step, found.after);
    }
    if (!works) {
      for (int i = passed.size() - 1; i >= 0; i--) {
        witness.swapForward(passed.get(i));
      }
    } else {
      restamp();
    }
    delayed.forEach(each -> each.after = null);
    delayed.clear();
    passed.clear();
    open.clear();
    return works;
  }

  /**
   * Moves a claim of the overtaker before the next ahead, and before any that it would wait for in
   * a cycle.
   */
  private boolean pass(Claim own) {
    do {
      Claim other = requireNonNull(own.before);
      if (other.isFirm() || own.to == null) {
        return false;
      }
      witness.swapForward(own);
      passed.add(other);
      delay(requireNonNull(other.from), own.to);
      Step end = requireNonNull(other.to);
      if (end.after != null) {
        // Another claim is behind it now.
        open.add(new Found(end, end.after));
      }
    } while (own.before != null && closesACycle(own.before, own));
    return true;
  }

  private static boolean closesACycle(Claim other, Claim own) {
    Step after = requireNonNull(other.to).after;
    return after != null && after.stamp >= own.begins();
  }

  /** Notes that a step comes after one of the overtaker's, unless its stamp says so already. */
  private void delay(Step step, Step after) {
    if (step.stamp <= after.stamp && (step.after == null || step.after.stamp < after.stamp)) {
      if (step.after == null) {
        delayed.add(step);
      }
      step.after = after;
      open.add(new Found(step, after));
    }
  }

  private boolean spread(Step step, Step after) {
    if (step.next != null) {
      delay(step.next, after);
    }
    for (int i = 0; i < step.claims.length; i++) {
      Claim ended = ended(step, i);
      while (ended.behind != null
          && ended.behind.owner.equals(after.owner)
          && closesACycle(ended, ended.behind)) {
        if (!pass(ended.behind)) {
          return false;
        }
      }
      if (ended.behind != null && !ended.behind.owner.equals(after.owner)) {
        delay(requireNonNull(ended.behind.from), after);
      }
    }
    return true;
  }

  /** A step ends as many claims as it begins: the stay before it, and its passes. */
  private static Claim ended(Step step, int i) {
    return i == 0 ? requireNonNull(step.left) : step.claims[i];
  }

  /**
   * Stamps the delayed steps just after the overtaker's that they follow, in their old order. Where
   * there is too little room for that, it moves on the steps that follow them.
   */
  private void restamp() {
    delayed.sort(
        Comparator.comparingDouble((Step step) -> requireNonNull(step.after).stamp)
            .thenComparingDouble(step -> step.stamp));
    double stamp = Double.NEGATIVE_INFINITY;
    for (Step step : delayed) {
      stamp = Math.max(stamp, requireNonNull(step.after).stamp) + SQUEEZED;
      witness.restamp(step, stamp);
    }
    Deque<Step> raised = new ArrayDeque<>(delayed);
    while (!raised.isEmpty()) {
      Step step = raised.remove();
      keepAfter(step, step.next, raised);
      for (int i = 0; i < step.claims.length; i++) {
        Claim behind = ended(step, i).behind;
        keepAfter(step, behind == null ? null : behind.from, raised);
      }
    }
  }

  private void keepAfter(Step step, @Nullable Step follower, Deque<Step> raised) {
    if (follower != null && follower.stamp <= step.stamp) {
      witness.restamp(follower, step.stamp + SQUEEZED);
      raised.add(follower);
    }
  }
}
