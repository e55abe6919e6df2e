package giveway.importers.sumo;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Lower bounds on travel times, from the times to and from a few roads far apart and the triangle
 * inequality. This is the ALT method of Goldberg and Harrelson.
 */
final class Landmarks {
  private static final int COUNT = 16;

  /** Stands for an infinite time, so that the difference of two such is zero. */
  private static final float NEVER = 1e30f;

  /**
   * A grid has countless routes of nearly one time. Raising the bounds by this factor lets a search
   * follow one of them, at the price of a route that is slower by that factor at worst.
   */
  private static final double EAGER = 1.001;

  /** For each road, its time from each landmark and then the negated time to each. */
  private final float[] times;

  /** Each landmark is the road that is furthest, there and back, from those before it. */
  Landmarks(RoadGraph graph) {
    RoadSearch forward = new RoadSearch(graph);
    RoadSearch backward = new RoadSearch(graph.reversed());
    times = new float[graph.size() * 2 * COUNT];
    double[] apart = new double[graph.size()];
    Arrays.fill(apart, Double.POSITIVE_INFINITY);
    int landmark = wellConnected(graph, forward, backward);
    for (int i = 0; i < COUNT; i++) {
      double[] from = forward.distancesFrom(landmark);
      double[] to = backward.distancesFrom(landmark);
      double furthest = 0;
      for (int road = 0; road < graph.size(); road++) {
        times[road * 2 * COUNT + i] = (float) Math.min(NEVER, from[road]);
        times[road * 2 * COUNT + COUNT + i] = (float) -Math.min(NEVER, to[road]);
        apart[road] = Math.min(apart[road], from[road] + to[road]);
        if (Double.isFinite(apart[road]) && apart[road] > furthest) {
          furthest = apart[road];
          landmark = road;
        }
      }
    }
  }

  /** Of a few roads, the one from which there is a way to and back from the most others. */
  private static int wellConnected(RoadGraph graph, RoadSearch forward, RoadSearch backward) {
    int[] usable =
        IntStream.range(0, graph.size()).filter(r -> graph.first[r] < graph.first[r + 1]).toArray();
    int best = 0;
    long most = 0;
    for (int i = 0; i < usable.length; i += 1 + usable.length / COUNT) {
      double[] from = forward.distancesFrom(usable[i]);
      double[] to = backward.distancesFrom(usable[i]);
      long count =
          IntStream.range(0, graph.size()).filter(r -> Double.isFinite(from[r] + to[r])).count();
      if (count > most) {
        most = count;
        best = usable[i];
      }
    }
    return best;
  }

  /** The least time from the start of each road to the start of the nearest of these. */
  IntToDoubleFunction boundTo(int[] targets) {
    float[] least = new float[2 * COUNT];
    Arrays.fill(least, NEVER);
    for (int target : targets) {
      for (int i = 0; i < least.length; i++) {
        least[i] = Math.min(least[i], times[target * 2 * COUNT + i]);
      }
    }
    return road -> {
      float bound = 0;
      for (int i = 0; i < 2 * COUNT; i++) {
        float each = least[i] - times[road * 2 * COUNT + i];
        if (each > bound) {
          bound = each;
        }
      }
      return bound > NEVER / 2 ? Double.POSITIVE_INFINITY : bound * EAGER;
    };
  }
}
