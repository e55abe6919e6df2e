package giveway.network;

import giveway.Internal;
import giveway.region.Conflict;
import giveway.region.Frontier;
import org.jspecify.annotations.Nullable;

/**
 * A zone in which a robot on one stretch may have to give way to one on another, or on its own.
 * Positions count from the beginning of each stretch.
 */
@Internal
public final class Meeting {
  /** A coarse frontier may be lower than the true one by this share of the smaller body's reach. */
  private static final double SLACK = 0.1;

  private final Stretch leader;
  private final int leaderIndex;
  private final Stretch follower;
  private final Conflict conflict;
  private final boolean coarse;
  private double changeover;

  /** Two threads may both look it up, and get the same. */
  private @Nullable Frontier frontier;

  Meeting(Stretch leader, Stretch follower, Conflict conflict, boolean coarse) {
    this.coarse = coarse;
    this.leader = leader;
    this.follower = follower;
    this.conflict = conflict;
    leaderIndex = leader.index;
  }

  public Stretch leader() {
    return leader;
  }

  /** The number of the leader's stretch. */
  public int leaderIndex() {
    return leaderIndex;
  }

  public Stretch follower() {
    return follower;
  }

  public Conflict conflict() {
    return conflict;
  }

  /** How far the follower may go. */
  public Frontier frontier() {
    Frontier known = frontier;
    if (known == null) {
      double reach =
          Math.min(leader.track().footprint().reach(), follower.track().footprint().reach());
      known = frontier = coarse ? conflict.coarseFrontier(SLACK * reach) : conflict.frontier();
    }
    return known;
  }

  /** How long after a leader the follower can be admitted, if both keep to their highest speeds. */
  public double changeover() {
    return changeover;
  }

  /** Works out the changeover, once the entry lines are placed. */
  void time() {
    changeover =
        Math.max(
            0, leader.timeFromTheLine(leaderClear()) - follower.timeFromTheLine(conflict.from()));
  }

  /** Where the leader has passed the start of the zone, even if the two go on in one lane. */
  public double leaderClear() {
    return conflict.leaderTo() >= leader.length()
        ? Math.min(conflict.leaderTo(), conflict.leaderFrom() + bodies())
        : conflict.leaderTo();
  }

  /** The same for the follower: from here on it is through the zone, or merely following. */
  double followerClear() {
    return merges() ? Math.min(conflict.to(), conflict.from() + bodies()) : conflict.to();
  }

  /** Whether the zone lasts to the end of the follower's stretch. */
  boolean merges() {
    return conflict.to() >= follower.length();
  }

  /** About the lengths of the two robots together. */
  double bodies() {
    return 2 * (leader.track().reach() + follower.track().reach());
  }
}
