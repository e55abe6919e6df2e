package giveway.roadmap;

import giveway.Cancellation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Looks for an order in which some robots can make all the moves of their laps, one at a time. They
 * take turns, and where that gets stuck it takes moves back, and tries others.
 */
final class RoundSearch {
  /** It gives up after so many states from which the robots cannot finish. */
  private static final int MOST_DEAD_ENDS = 20_000;

  /** A move that has been made, by its robot, and how many others were tried before it. */
  private record Choice(int robot, int tried) {}

  private final Sweeps sweeps;
  private final List<List<Convoy.Turn>> laps;

  /** By robot: how many of its moves it has made. */
  private final List<Integer> made;

  private final BitSet taken = new BitSet();
  private final Deque<Choice> choices = new ArrayDeque<>();
  private final Set<List<Integer>> deadEnds = new HashSet<>();

  private RoundSearch(Sweeps sweeps, List<List<Convoy.Turn>> laps) {
    this.sweeps = sweeps;
    this.laps = laps;
    made = new ArrayList<>(Collections.nCopies(laps.size(), 0));
    laps.forEach(lap -> taken.set(lap.get(0).move().from().index()));
  }

  /** The moves in such an order; empty if none is found, or a robot has no lap. */
  static List<Convoy.Turn> of(Sweeps sweeps, List<List<Convoy.Turn>> laps) {
    return laps.stream().anyMatch(List::isEmpty)
        ? List.of()
        : new RoundSearch(sweeps, laps).search();
  }

  private List<Convoy.Turn> search() {
    int moves = laps.stream().mapToInt(List::size).sum();
    List<Convoy.Turn> round = new ArrayList<>();
    for (int tried = 0; round.size() < moves; ) {
      int robot = ((choices.isEmpty() ? 0 : choices.element().robot + 1) + tried) % laps.size();
      if (tried < laps.size() && canMove(robot)) {
        round.add(laps.get(robot).get(made.get(robot)));
        shift(robot, 1);
        choices.push(new Choice(robot, tried));
        tried = deadEnds.contains(made) ? laps.size() : 0;
      } else if (tried < laps.size()) {
        tried++;
      } else if (choices.isEmpty() || deadEnds.size() == MOST_DEAD_ENDS) {
        return List.of();
      } else {
        Cancellation.check();
        deadEnds.add(List.copyOf(made));
        Choice last = choices.pop();
        shift(last.robot, -1);
        round.remove(round.size() - 1);
        tried = last.tried + 1;
      }
    }
    return round;
  }

  private boolean canMove(int robot) {
    if (made.get(robot) == laps.get(robot).size()) {
      return false;
    }
    Move move = laps.get(robot).get(made.get(robot)).move();
    return !taken.get(move.to().index())
        && Arrays.stream(sweeps.passes(move)).noneMatch(taken::get);
  }

  /** Makes a robot's next move, or with -1 takes back its last. */
  private void shift(int robot, int by) {
    Move move = laps.get(robot).get(made.get(robot) + Math.min(0, by)).move();
    taken.flip(move.from().index());
    taken.flip(move.to().index());
    made.set(robot, made.get(robot) + by);
  }
}
