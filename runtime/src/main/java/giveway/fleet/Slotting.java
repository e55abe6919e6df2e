package giveway.fleet;

import giveway.roadmap.Sweeps;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds stamps at which a robot's new steps fit into the play as it stands, in place of its old
 * ones. Each stay must lie in a gap of its place's queue, and each pass outside all stays. It
 * prefers the times at which the robot expects to be there, and otherwise waits as late on its way
 * as it can.
 *
 * <p>The gap at the end of each queue is endless, so a robot that may stay where it is for ever, as
 * at home, always finds stamps.
 */
final class Slotting {
  private final Witness witness;
  private final Sweeps sweeps;
  private final Worker worker;
  private final List<Step> steps;

  // By step: the gap that is next to be tried at its end, by the claim that closes it; when that
  // gap
  // opens; and whether all gaps there have been tried.
  private final @Nullable Claim[] closing;
  private final double[] opens;
  private final boolean[] spent;

  /** By place on the way, from the start: the stamp before which the robot must leave it. */
  private final double[] deadlines;

  private Slotting(Witness witness, Sweeps sweeps, Worker worker, List<Step> steps) {
    this.witness = witness;
    this.sweeps = sweeps;
    this.worker = worker;
    this.steps = steps;
    closing = new Claim[steps.size()];
    opens = new double[steps.size()];
    spent = new boolean[steps.size()];
    deadlines = new double[steps.size() + 1];
    for (int i = 0; i < closing.length; i++) {
      closing[i] = foreign(witness.head(steps.get(i).move.to().index()));
      opens[i] = Double.NEGATIVE_INFINITY;
    }
    deadlines[0] = beginning(foreign(worker.stay));
  }

  /** Stamps the steps, which end at the robot's home, and says whether they fit. */
  static boolean fit(
      Witness witness, Sweeps sweeps, Worker worker, List<Step> steps, double start) {
    return new Slotting(witness, sweeps, worker, steps).search(start);
  }

  /** The first claim from this one on that is not the robot's own. */
  private @Nullable Claim foreign(@Nullable Claim first) {
    Claim claim = first;
    while (claim != null && claim.owner.equals(worker)) {
      claim = claim.behind;
    }
    return claim;
  }

  private static double beginning(@Nullable Claim claim) {
    return claim == null ? Double.POSITIVE_INFINITY : claim.begins();
  }

  private boolean search(double start) {
    int i = 0;
    while (i >= 0 && i < steps.size()) {
      double arrival = i == 0 ? Math.min(start, deadlines[0]) - 1 : steps.get(i - 1).stamp;
      i += place(i, arrival, i == 0 ? start : arrival + steps.get(i - 1).duration) ? 1 : -1;
    }
    return i >= 0;
  }

  /** Stamps a step for the first gap that has not been tried, and that the robot can get into. */
  private boolean place(int i, double arrival, double wish) {
    double deadline = deadlines[i];
    while (!spent[i] && opens[i] < deadline) {
      Claim closer = closing[i];
      double earliest = Math.max(arrival, opens[i]);
      double closes = beginning(closer);
      spent[i] = closer == null;
      if (closer != null) {
        opens[i] = closer.ends();
        closing[i] = foreign(closer.behind);
      }
      boolean usable =
          closer == null
              || (i + 1 < steps.size() && !closer.isFirm() && closes >= Math.min(wish, deadline));
      if (usable && stamp(steps.get(i), earliest, wish, Math.min(deadline, closes))) {
        deadlines[i + 1] = closes;
        return true;
      }
    }
    return false;
  }

  /** Gives a step a stamp between two others, at which nobody stands on a place that it passes. */
  private boolean stamp(Step step, double earliest, double wish, double latest) {
    for (double after = earliest; latest - after > 2 * Witness.LEAST_GAP; ) {
      double wanted = Math.max(wish, after + Witness.HEADWAY);
      double stamp = wanted < latest - Witness.LEAST_GAP ? wanted : (after + latest) / 2;
      double blockedUntil = blockedUntil(step, stamp);
      if (blockedUntil < stamp - Witness.LEAST_GAP) {
        step.stamp = stamp;
        return true;
      }
      after = Math.max(stamp, blockedUntil);
    }
    return false;
  }

  /**
   * The end of the last claim that must come before a step with this stamp, on a place that it
   * passes.
   */
  private double blockedUntil(Step step, double stamp) {
    double until = Double.NEGATIVE_INFINITY;
    for (int place : sweeps.passes(step.move)) {
      for (Claim claim = foreign(witness.head(place));
          claim != null && (claim.isFirm() || claim.begins() <= stamp + Witness.LEAST_GAP);
          claim = foreign(claim.behind)) {
        until = Math.max(until, claim.ends());
      }
    }
    return until;
  }
}
