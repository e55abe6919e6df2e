package giveway.control;

import giveway.Internal;
import giveway.region.Frontier;

/**
 * A robot to give way to, in one zone, and what earlier tests have proven about it. A leader's
 * hardest stop only moves forward, so those proofs never expire.
 */
@Internal
public final class Yield {
  private final Driver leader;
  private final Frontier frontier;

  /** The frontier when it was last looked at, which is still safe to stop at. */
  double seen = Double.NEGATIVE_INFINITY;

  /** Up to this position the follower is safe at any speed, whatever the leader does from now. */
  double cruiseUntil = Double.NEGATIVE_INFINITY;

  // It is as safe at this offset from the leader, while the leader has this pace, up to a position.
  private double offset;
  private double pace = Double.POSITIVE_INFINITY;
  double pacedUntil = Double.NEGATIVE_INFINITY;

  public Yield(Driver leader, Frontier frontier) {
    this.leader = leader;
    this.frontier = frontier;
  }

  public Driver leader() {
    return leader;
  }

  public Frontier frontier() {
    return frontier;
  }

  /** Whether the frontier, as it stands now, lies at or beyond this position. */
  boolean isFreeUpTo(double position) {
    if (position > seen) {
      seen =
          leader.isClearOf(frontier) ? Double.POSITIVE_INFINITY : frontier.at(leader.lowPosition());
    }
    return position <= seen;
  }

  /**
   * Notes that a follower at top speed passes the law's test at this position. Where the frontier
   * keeps pace with the leader, it also does with both moved on alike.
   */
  void proven(double position, Motion hardestStop) {
    cruiseUntil = Math.max(cruiseUntil, position);
    offset = position - hardestStop.position();
    pace = hardestStop.speed();
    pacedUntil =
        position + (frontier.keepsPaceUntil(hardestStop.position()) - hardestStop.stopPoint());
  }

  /** Whether a follower at this position is safe at any speed because the leader keeps its pace. */
  boolean isPaced(double position) {
    return leader.lowSpeed() >= pace
        && position <= leader.lowPosition() + offset
        && position <= pacedUntil;
  }
}
