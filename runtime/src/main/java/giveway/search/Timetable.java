package giveway.search;

import giveway.search.Precedences.Arc;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The least waits that satisfy a set of edges under the velocity law: just what a run would give.
 * Edges are added one at a time and taken back in the opposite order. Since adding one never
 * shortens a wait, the cost of a partial graph bounds that of all its completions.
 */
final class Timetable {
  private final Precedences precedences;
  private final Objective objective;
  private final double step;
  private final int[] waits;
  private final BitSet isLast = new BitSet();
  private final List<List<Arc>> arcsOutOf = new ArrayList<>();

  /** What to undo: pairs of a node and its earlier wait, or of a node and -1 for an added arc. */
  private int[] trail = new int[1024];

  private int trailSize;
  private final Deque<Integer> raised = new ArrayDeque<>();

  Timetable(Precedences precedences, Objective objective, double step) {
    this.precedences = precedences;
    this.objective = objective;
    this.step = step;
    waits = new int[precedences.lastNode(precedences.robots() - 1) + 1];
    IntStream.range(0, precedences.robots()).map(precedences::lastNode).forEach(isLast::set);
    IntStream.range(0, waits.length).forEach(node -> arcsOutOf.add(new ArrayList<>()));
  }

  /** The point to which {@link #undo} can return. */
  int mark() {
    return trailSize;
  }

  void undo(int mark) {
    for (; trailSize > mark; trailSize -= 2) {
      int node = trail[trailSize - 2];
      if (trail[trailSize - 1] < 0) {
        arcsOutOf.get(node).remove(arcsOutOf.get(node).size() - 1);
      } else {
        waits[node] = trail[trailSize - 1];
      }
    }
  }

  /** Returns false if the robots would stall; the table is then good only for undoing. */
  boolean add(int edge) {
    for (Arc arc : precedences.of(edge)) {
      arcsOutOf.get(arc.from()).add(arc);
      note(arc.from(), -1);
      if (!propagate(arc)) {
        return false;
      }
    }
    return true;
  }

  /** A wait that comes round to lengthen its own cause has no end. */
  private boolean propagate(Arc added) {
    int cause = waits[added.from()];
    raised.clear();
    raise(added.to(), cause + added.lag());
    while (!raised.isEmpty() && waits[added.from()] == cause) {
      int node = raised.remove();
      for (Arc arc : arcsOutOf.get(node)) {
        raise(arc.to(), waits[node] + arc.lag());
      }
    }
    return waits[added.from()] == cause;
  }

  /** A robot that has waited is as late for all its later moves. */
  private void raise(int first, int wait) {
    for (int node = first; waits[node] < wait; node++) {
      note(node, waits[node]);
      waits[node] = wait;
      if (!arcsOutOf.get(node).isEmpty()) {
        raised.add(node);
      }
      if (isLast.get(node)) {
        return;
      }
    }
  }

  private void note(int node, int wait) {
    if (trailSize == trail.length) {
      trail = Arrays.copyOf(trail, 2 * trailSize);
    }
    trail[trailSize++] = node;
    trail[trailSize++] = wait;
  }

  /** How many steps the follower would have to wait longer; zero if the edge is kept already. */
  int shortfall(int edge) {
    int most = 0;
    for (Arc arc : precedences.of(edge)) {
      most = Math.max(most, waits[arc.from()] + arc.lag() - waits[arc.to()]);
    }
    return most;
  }

  double cost() {
    double cost = 0;
    for (int robot = 0; robot < precedences.robots(); robot++) {
      double delay = waits[precedences.lastNode(robot)] * step;
      cost = objective.combine(cost, objective.of(delay, precedences.timeAlone(robot) + delay));
    }
    return cost;
  }
}
