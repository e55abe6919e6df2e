package giveway.roadmap;

import giveway.geometry.Tolerances;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/**
 * The cost of the cheapest way from every place to one target. A large site asks for thousands of
 * targets, so it works on flat arrays, which is some twenty times quicker than a graph of objects.
 */
final class BackwardSearch {
  private final double[] byMove;

  // The moves into place p are those from firsts[p] to just before firsts[p + 1].
  private final int[] firsts;
  private final int[] origins;
  private final double[] costs;

  BackwardSearch(Roadmap roadmap, ToDoubleFunction<Move> cost) {
    byMove = roadmap.moves().stream().mapToDouble(cost).toArray();
    firsts = new int[roadmap.places().size() + 1];
    origins = new int[byMove.length];
    costs = new double[byMove.length];
    int next = 0;
    for (Place place : roadmap.places()) {
      for (Move move : place.in) {
        origins[next] = move.from().index();
        costs[next++] = byMove[move.index()];
      }
      firsts[place.index() + 1] = next;
    }
  }

  double cost(Move move) {
    return byMove[move.index()];
  }

  /**
   * By place; infinite where there is no way. It is Bellman and Ford's method, with a queue in
   * which a small cost goes first.
   */
  double[] costsTo(Place target) {
    int places = firsts.length - 1;
    double[] least = new double[places];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    boolean[] queued = new boolean[places];
    int[] ring = new int[Integer.highestOneBit(places) * 2];
    int mask = ring.length - 1;
    least[target.index()] = 0;
    ring[0] = target.index();
    for (int head = 0, tail = 1; head != tail; ) {
      int place = ring[head];
      head = (head + 1) & mask;
      queued[place] = false;
      for (int i = firsts[place]; i < firsts[place + 1]; i++) {
        int origin = origins[i];
        double through = least[place] + costs[i];
        if (through < least[origin] - Tolerances.TIE) {
          least[origin] = through;
          if (!queued[origin]) {
            queued[origin] = true;
            if (head != tail && through < least[ring[head]]) {
              head = (head - 1) & mask;
              ring[head] = origin;
            } else {
              ring[tail] = origin;
              tail = (tail + 1) & mask;
            }
          }
        }
      }
    }
    return least;
  }
}
