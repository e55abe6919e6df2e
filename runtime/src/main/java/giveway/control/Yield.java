package giveway.control;

import giveway.Internal;
import giveway.region.Frontier;

/** A robot to give way to, in one zone. */
@Internal
public record Yield(Driver leader, Frontier frontier) {
  /** How far the follower may go while the leader stays where it is known to be. */
  public double limit() {
    return isSpent() ? Double.POSITIVE_INFINITY : frontier.at(leader.lowPosition());
  }

  /** Whether the leader holds nobody here any more. */
  public boolean isSpent() {
    return leader.isClearOf(frontier);
  }
}
