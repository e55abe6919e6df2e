package giveway.importers.sumo;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A* on a {@link RoadGraph}, with arrays that serve one search after another. Of equally good roads
 * the one with the lower number goes first, as in SUMO's router.
 */
final class RoadSearch {
  static final int NONE = -1;

  private static final int SETTLED = -1;

  private final RoadGraph graph;
  private final double[] distance;
  private final double[] estimate;
  private final int[] previous;

  /** The search in which each road was last reached. Its other entries hold only for that one. */
  private final int[] reachedIn;

  private final int[] heap;
  private final double[] keys;
  private final int[] slot;
  private int search;
  private int queued;
  private IntToDoubleFunction bound = road -> 0;

  RoadSearch(RoadGraph graph) {
    this.graph = graph;
    distance = new double[graph.size()];
    estimate = new double[graph.size()];
    previous = new int[graph.size()];
    reachedIn = new int[graph.size()];
    heap = new int[graph.size()];
    keys = new double[graph.size()];
    slot = new int[graph.size()];
  }

  /** Begins a search. The bound is on the time left, and infinite if no target is in reach. */
  void restart(IntToDoubleFunction lowerBound) {
    bound = lowerBound;
    search++;
    queued = 0;
  }

  /** Offers a way to the start of a road. A search sets off by offering ways from {@link #NONE}. */
  void offer(int road, int from, double cost) {
    if (reachedIn[road] != search) {
      reachedIn[road] = search;
      estimate[road] = bound.applyAsDouble(road);
      distance[road] = Double.POSITIVE_INFINITY;
      slot[road] = estimate[road] == Double.POSITIVE_INFINITY ? SETTLED : queued++;
    }
    if (slot[road] != SETTLED && cost < distance[road]) {
      distance[road] = cost;
      previous[road] = from;
      rise(slot[road], road, cost + estimate[road]);
    }
  }

  /** Settles the next road and offers the ways on from it; {@link #NONE} if none is below limit. */
  int settleNext(double limit) {
    if (queued == 0 || keys[0] >= limit) {
      return NONE;
    }
    int road = heap[0];
    queued--;
    sink(heap[queued], keys[queued]);
    slot[road] = SETTLED;
    for (int arc = graph.first[road]; arc < graph.first[road + 1]; arc++) {
      offer(graph.head[arc], road, distance[road] + graph.cost[arc]);
    }
    return road;
  }

  /** Infinite for a road that the search has not reached. */
  double distanceTo(int road) {
    return reachedIn[road] == search ? distance[road] : Double.POSITIVE_INFINITY;
  }

  int before(int road) {
    return previous[road];
  }

  /** The distances from one road to all. */
  double[] distancesFrom(int start) {
    restart(road -> 0);
    offer(start, NONE, 0);
    double[] all = new double[graph.size()];
    Arrays.fill(all, Double.POSITIVE_INFINITY);
    for (int road = start; road != NONE; road = settleNext(Double.POSITIVE_INFINITY)) {
      all[road] = distance[road];
    }
    return all;
  }

  private void rise(int from, int road, double key) {
    int at = from;
    while (at > 0 && !precedes((at - 1) / 2, road, key)) {
      int parent = (at - 1) / 2;
      put(at, heap[parent], keys[parent]);
      at = parent;
    }
    put(at, road, key);
  }

  private void sink(int road, double key) {
    int at = 0;
    for (int child = 1; child < queued; child = 2 * at + 1) {
      int best =
          child + 1 < queued && precedes(child + 1, heap[child], keys[child]) ? child + 1 : child;
      if (!precedes(best, road, key)) {
        break;
      }
      put(at, heap[best], keys[best]);
      at = best;
    }
    put(at, road, key);
  }

  private boolean precedes(int at, int road, double key) {
    return keys[at] < key || (keys[at] == key && heap[at] < road);
  }

  private void put(int at, int road, double key) {
    heap[at] = road;
    keys[at] = key;
    slot[road] = at;
  }
}
