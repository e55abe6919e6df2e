package giveway.fleet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a robot from being overtaken for ever. The one that has waited longest, beyond a patience,
 * has its next step pinned, with all that must come before it. Nothing can be put ahead of a pinned
 * step, so they only get fewer, and the first of them is always due.
 */
final class Overdue {
  /** In seconds. */
  private static final double PATIENCE = 60;

  /**
   * After so many seconds a robot is pinned even behind one that loads, whoever else must then
   * wait.
   */
  private static final double LAST_PATIENCE = 900;

  private final List<Worker> workers;
  private final Obstructions obstructions;

  /** With so many seconds of loading left, a robot is about to leave. */
  private final double nearlyDone;

  /** The overdue robot's step, and then those that it waits for. */
  private final List<Step> pinned = new ArrayList<>();

  Overdue(List<Worker> workers, Obstructions obstructions, double step) {
    nearlyDone = 5 + 2 * step;
    this.workers = workers;
    this.obstructions = obstructions;
  }

  /**
   * A robot that waits for a breakdown, a closure or a long load pins nothing, since that would
   * spread the stop.
   */
  void review(double now) {
    if (!pinned.isEmpty()
        && (pinned.get(0).left == null || pinned.stream().anyMatch(this::isObstructed))) {
      release();
    }
    if (pinned.isEmpty()) {
      List<Worker> overdue =
          workers.stream()
              .filter(worker -> worker.next != null && now - worker.refusedSince >= PATIENCE)
              .sorted(Comparator.comparingDouble(worker -> worker.refusedSince))
              .toList();
      for (int i = 0; i < overdue.size() && pinned.isEmpty(); i++) {
        pinUpTo(requireNonNull(overdue.get(i).next), now);
      }
    }
  }

  private boolean isObstructed(Step step) {
    return step.left != null
        && (step.owner.brokenDown || step.owner.refuge != null || obstructions.bars(step.move));
  }

  private void pinUpTo(Step last, double now) {
    boolean patient = now - last.owner.refusedSince < LAST_PATIENCE;
    pin(last);
    for (int i = 0; i < pinned.size(); i++) {
      Step step = pinned.get(i);
      if (isObstructed(step) || (patient && step.owner.workLeft(now) > nearlyDone)) {
        release();
        return;
      }
      pin(requireNonNull(step.left).from);
      for (Claim claim : step.claims) {
        pin(claim.before == null ? null : claim.before.to);
      }
    }
  }

  private void pin(@Nullable Step step) {
    if (step != null && !step.pinned) {
      step.pinned = true;
      pinned.add(step);
    }
  }

  /** Unpins every step, until the next review. */
  void release() {
    pinned.forEach(step -> step.pinned = false);
    pinned.clear();
  }
}
