package giveway.region;

import giveway.geometry.Stops;
import giveway.geometry.Tolerances;
import giveway.scenario.Robot;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Converts a frontier from progress to positions. A leader at a corner is taken not to have turned
 * yet, unless it starts there, and a follower that may reach one may not be able to turn there.
 */
final class FrontierByPosition {
  private FrontierByPosition() {}

  /** Takes a frontier that is not shifted, and its leader and follower. */
  static Frontier of(Frontier byProgress, Robot first, Robot second) {
    Stops leader = first.track().stops();
    Stops follower = second.track().stops();
    if (!leader.stretchesProgress() && !follower.stretchesProgress()) {
      return byProgress;
    }
    // The line is straight between its corners and the ends of turns, listed here by x + y.
    NavigableSet<Double> diagonals = new TreeSet<>(Set.of(byProgress.diagonal(0)));
    for (int i = 1; i < byProgress.corners(); i++) {
      double from = byProgress.diagonal(i - 1);
      double to = byProgress.diagonal(i);
      diagonals.add(to);
      addEndsOfTurns(leader, byProgress.x(i - 1), byProgress.x(i), from, to, diagonals);
      addEndsOfTurns(follower, byProgress.y(i - 1), byProgress.y(i), from, to, diagonals);
    }
    Frontier.Builder line = new Frontier.Builder(diagonals.size());
    int next = 0;
    for (double diagonal : diagonals) {
      while (next + 1 < byProgress.corners() && byProgress.diagonal(next) < diagonal) {
        next++;
      }
      double y = byProgress.heightOn(diagonal, next);
      double position = leader.positionAt(diagonal - y);
      boolean turned =
          diagonal - y
              > Math.max(first.startProgress(), leader.arriving(position)) + Tolerances.ROUNDING;
      line.add(position + (turned ? Tolerances.OVERHANG : 0), follower.positionAt(y));
    }
    return line.build();
  }

  /**
   * For a straight stretch over which one robot's progress, and the diagonal, run over these
   * ranges.
   */
  private static void addEndsOfTurns(
      Stops stops, double first, double last, double from, double to, Set<Double> diagonals) {
    for (Stops.Stop stop : stops.all()) {
      for (double end : new double[] {stop.from(), stop.to()}) {
        if (first < end && end < last) {
          diagonals.add(from + (to - from) * (end - first) / (last - first));
        }
      }
    }
  }
}
