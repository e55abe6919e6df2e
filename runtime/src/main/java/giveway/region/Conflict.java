package giveway.region;

import giveway.Internal;

/**
 * A zone of two tracks, whichever robots drive them. It is seen from the one that gives way.
 *
 * @param frontier how far the follower may go
 * @param from where the follower enters the zone
 * @param to where the follower is clear of it
 * @param leaderFrom where the leader enters it
 * @param leaderTo where the leader is clear of it
 * @param sharedStart whether it holds both starts, so that the two are in one lane
 */
@Internal
public record Conflict(
    Frontier frontier,
    double from,
    double to,
    double leaderFrom,
    double leaderTo,
    boolean sharedStart) {}
