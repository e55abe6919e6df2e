package giveway.fleet;

import giveway.region.Frontier;
import giveway.roadmap.Move;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One move that a robot has been promised: first as part of the {@link Witness}, and then granted.
 */
final class Step {
  /** A robot that was granted ground first, and how far this one may go while that one is on it. */
  record Priority(Step leader, Frontier frontier) {}

  static final Claim[] NO_CLAIMS = {};

  final Worker owner;
  final Move move;

  /** About the seconds from its beginning to that of the owner's next, with any wait between. */
  double duration;

  /** Whether it is likely to be driven. The way home of a robot with work seldom is. */
  boolean likely;

  /** Its place in the play. It is also about the time at which the move begins. */
  double stamp;

  @Nullable Step next;

  /** Its stay at the place where it ends, and then its passes over other places. */
  Claim[] claims = NO_CLAIMS;

  /** The stay that it ends, if it is in the witness. */
  @Nullable Claim left;

  /** Whether an overdue robot waits for it, so that nobody may get ahead of it. */
  boolean pinned;

  /** During an overtaking: the latest step of the overtaker that must come before this one. */
  @Nullable Step after;

  // Its owner's progress where it begins and where it ends.
  double start;
  double end;

  /** Once it is granted: the priorities that may still hold it. */
  List<Priority> priorities = List.of();

  /** Once it is granted: how many steps were before it. */
  long rank;

  boolean driven;

  Step(Worker owner, Move move, double duration) {
    this.owner = owner;
    this.move = move;
    this.duration = duration;
  }
}
