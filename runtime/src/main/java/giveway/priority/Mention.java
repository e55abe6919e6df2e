package giveway.priority;

import giveway.Internal;

/** Where a priorities block orders two robots: the rule, and their places in its list of robots. */
@Internal
public record Mention(int rule, int leader, int follower) {}
