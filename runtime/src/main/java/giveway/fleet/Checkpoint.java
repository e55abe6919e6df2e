package giveway.fleet;

import giveway.Internal;
import java.util.List;

/**
 * What a new coordinator needs to go on with one robot where another left off. Places and moves are
 * given by their numbers in the roadmap, so it holds only for the same site.
 *
 * @param movesDriven how many moves it has finished
 * @param along its progress along the first granted move
 * @param place where its last granted move ends
 * @param job the number of its job; zero if it has none
 * @param tourCalls how many calls of a tour it has been given
 */
@Internal
public record Checkpoint(
    long movesDriven,
    double along,
    double distance,
    int place,
    List<Granted> granted,
    List<Calling> calls,
    long job,
    boolean loaded,
    long tourCalls) {

  /** A granted move, and its rank among the grants to all robots. */
  public record Granted(int move, long rank) {}

  /**
   * A call that it has to make.
   *
   * @param arrival the number of the promised move that ends there; negative if there is none
   */
  public record Calling(String station, boolean granted, long arrival) {}

  /** A move of the witness. */
  public record Promised(int move, double stamp, double duration, boolean likely) {}

  /**
   * A robot's part of the witness. It stays true while its moves are granted, and is far longer
   * than the rest of a checkpoint, so it is kept apart.
   *
   * @param first the number of its first move
   */
  public record Way(long first, List<Promised> moves) {}

  /** Whether the robot has no ground but its home, if its way is this one. */
  public boolean isAtHome(Way way) {
    return granted.isEmpty() && way.first + way.moves.size() <= movesDriven;
  }
}
