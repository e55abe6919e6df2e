package giveway.simulation;

import giveway.geometry.Footprint;
import giveway.geometry.Overlap;
import giveway.geometry.Placement;
import giveway.geometry.Swing;
import giveway.scenario.Robot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tests real footprints where they stand, and keeps the first overlap of each pair. */
final class Contacts {
  /**
   * How far a point of a turning body moves between two looks, as a share of the narrower width.
   */
  private static final double TURN_STRIDE = 0.05;

  private static final int MOST_HEADINGS = 2000;

  private final Map<Set<Robot>, Collision> collisions = new LinkedHashMap<>();

  /** No two of these robots can overlap while their centres are further apart than this. */
  static double reach(List<Robot> robots) {
    return 2 * robots.stream().mapToDouble(robot -> robot.track().reach()).max().orElse(1);
  }

  /** Only an overlap on a shared level and deeper than the doubt counts. */
  void test(
      Robot one, double position, Robot other, double otherPosition, double doubt, double time) {
    if (Overlap.deeperThan(doubt, one.track(), position, other.track(), otherPosition)) {
      collisions.putIfAbsent(Set.of(one, other), new Collision(one, other, time));
    }
  }

  /**
   * The same for a body that turns on the spot in no time: at headings so close that no point leaps
   * a body.
   */
  void testTurn(
      Robot turning,
      Footprint body,
      Swing jump,
      Robot other,
      double otherPosition,
      double doubt,
      double time) {
    if (!turning
        .track()
        .levels()
        .shared(jump.from(), other.track().levels(), otherPosition, doubt)) {
      return;
    }
    double stride = TURN_STRIDE * Math.min(body.width(), other.track().width());
    int looks = (int) Math.min(MOST_HEADINGS, Math.ceil(jump.travel(body.reach()) / stride));
    for (int look = 0; look <= looks; look++) {
      Placement at = Placement.of(jump.after((double) look / looks));
      if (Overlap.deeperThan(doubt, body, at, other.track(), otherPosition)) {
        collisions.putIfAbsent(Set.of(turning, other), new Collision(turning, other, time));
        return;
      }
    }
  }

  /** In the order in which they were found. */
  List<Collision> collisions() {
    return List.copyOf(collisions.values());
  }
}
