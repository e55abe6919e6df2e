package giveway.simulation;

import giveway.geometry.Overlap;
import giveway.geometry.Track;
import giveway.scenario.Robot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Tests real footprints where they stand, and keeps the first overlap of each pair. */
final class Contacts {
  private final Map<Set<Robot>, Collision> collisions = new LinkedHashMap<>();

  /** No two of these robots can overlap while their centres are further apart than this. */
  static double reach(List<Robot> robots) {
    return 2
        * robots.stream().mapToDouble(robot -> robot.track().footprint().reach()).max().orElse(1);
  }

  /** Only an overlap deeper than the doubt counts. */
  void test(
      Robot one, double position, Robot other, double otherPosition, double doubt, double time) {
    Track a = one.track();
    Track b = other.track();
    if (Overlap.deeperThan(
        doubt,
        a.footprint(),
        a.placementAt(position),
        b.footprint(),
        b.placementAt(otherPosition))) {
      collisions.putIfAbsent(Set.of(one, other), new Collision(one, other, time));
    }
  }

  /** In the order in which they were found. */
  List<Collision> collisions() {
    return List.copyOf(collisions.values());
  }
}
