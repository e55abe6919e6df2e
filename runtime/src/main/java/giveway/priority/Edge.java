package giveway.priority;

import giveway.Internal;
import giveway.region.Frontier;
import giveway.region.Zone;
import giveway.scenario.Robot;

/** A priority: in this zone the leader goes first and the other robot gives way. */
public record Edge(Zone zone, Robot leader) {
  /** The robot that gives way. */
  public Robot follower() {
    return zone.other(leader);
  }

  /** How far the follower may go. */
  public Frontier frontier() {
    return zone.frontier(leader);
  }

  /** The same by the progress of the two. */
  @Internal
  public Frontier progressFrontier() {
    return zone.progressFrontier(leader);
  }

  /** Whether the leader parks where the follower can never pass it. */
  public boolean isBlocked() {
    return leader.parks() && progressFrontier().isBlockedFrom(leader.track().length());
  }

  /** The opposite priority in the same zone. */
  public Edge reversed() {
    return new Edge(zone, follower());
  }

  @Override
  public String toString() {
    return leader + " > " + follower();
  }
}
