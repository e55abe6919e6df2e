package giveway.fleet;

import org.jspecify.annotations.Nullable;

/**
 * A robot's use of a place in the play: a <em>stay</em> from one step to its next, or a
 * <em>pass</em> by one step that sweeps over the place. The claims on a place form a queue.
 */
final class Claim {
  final Worker owner;
  final int place;

  /** The step that begins it; null once that has been granted. */
  @Nullable Step from;

  /** The step that ends it; null if the robot stays for ever. */
  @Nullable Step to;

  // The stamps of those two, at hand: a search of a queue reads little else.
  private double begins;
  private double ends;

  @Nullable Claim before;
  @Nullable Claim behind;

  Claim(Worker owner, int place, @Nullable Step from, @Nullable Step to) {
    this.owner = owner;
    this.place = place;
    this.from = from;
    this.to = to;
    refresh();
  }

  /** Takes note of a change to its steps, or to their stamps. */
  void refresh() {
    begins = from == null ? Double.NEGATIVE_INFINITY : from.stamp;
    ends = to == null ? Double.POSITIVE_INFINITY : to.stamp;
  }

  double begins() {
    return begins;
  }

  double ends() {
    return ends;
  }

  boolean isAPass() {
    return from != null && from.equals(to);
  }

  /** Whether no other claim may be put before it. */
  boolean isFirm() {
    return from == null || from.pinned;
  }
}
