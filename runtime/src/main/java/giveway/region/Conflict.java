package giveway.region;

import giveway.Internal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A zone of two tracks, whichever robots drive them. It is seen from the one that gives way. */
@Internal
public final class Conflict {
  /** The leader's position is x. */
  private final Box box;

  private final boolean sharedStart;

  /** The frontiers of the zone's pieces. Most zones of a large layout never need them joined. */
  private final List<Frontier> pieces;

  /** Two threads may both join the pieces, and get the same. */
  private @Nullable Frontier frontier;

  private @Nullable Frontier coarse;

  Conflict(Box box, boolean sharedStart, List<Frontier> pieces) {
    this.box = box;
    this.sharedStart = sharedStart;
    this.pieces = pieces;
  }

  /** How far the follower may go. */
  public Frontier frontier() {
    Frontier joined = frontier;
    if (joined == null) {
      joined = frontier = Frontier.union(pieces);
    }
    return joined;
  }

  /** The same with few corners, and lower by the slack at most, which is the same at each call. */
  public Frontier coarseFrontier(double slack) {
    Frontier drawn = coarse;
    if (drawn == null) {
      drawn = coarse = CoarseFrontier.of(Frontier.union(pieces), slack);
    }
    return drawn;
  }

  /** Where the follower enters the zone. */
  public double from() {
    return box.minY();
  }

  /** Where the follower is clear of it. */
  public double to() {
    return box.maxY();
  }

  /** Where the leader enters it. */
  public double leaderFrom() {
    return box.minX();
  }

  /** Where the leader is clear of it. */
  public double leaderTo() {
    return box.maxX();
  }

  /** Whether it holds both starts, so that the two are in one lane. */
  public boolean sharedStart() {
    return sharedStart;
  }

  Box box() {
    return box;
  }
}
