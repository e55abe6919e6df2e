package giveway.simulation;

import giveway.control.Driver;
import giveway.control.Motion;
import giveway.geometry.Footprint;
import giveway.geometry.Overlap;
import giveway.geometry.Pose;
import giveway.region.Tolerances;
import giveway.scenario.Robot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Counts the pairs of robots whose footprints overlap. It knows nothing of zones or priorities, and
 * looks often enough within a step that no robot moves by more than the narrowest one's width.
 */
final class CollisionMonitor {
  /** A few times the touching depth, which is also the least that the zones take notice of. */
  private static final double DEPTH = 4 * Tolerances.TOUCH;

  private static final int MOST_LOOKS = 32;

  private record Body(Robot robot, Footprint footprint, Pose pose) {
    double left() {
      return pose.x() - footprint.reach();
    }
  }

  private final Set<Set<Robot>> collided = new HashSet<>();
  private final double narrowest;

  CollisionMonitor(double narrowest) {
    this.narrowest = narrowest;
  }

  /** Watches one step; {@code motions} holds each driver's. */
  void watch(List<Driver> drivers, List<Motion> motions, double step) {
    double farthest = 0;
    for (Motion motion : motions) {
      farthest = Math.max(farthest, motion.positionAt(step) - motion.position());
    }
    int looks = (int) Math.min(MOST_LOOKS, Math.ceil(farthest / narrowest));
    for (int look = 1; look <= looks; look++) {
      List<Body> bodies = new ArrayList<>();
      for (int i = 0; i < drivers.size(); i++) {
        Robot robot = drivers.get(i).robot();
        double position = motions.get(i).positionAt(step * look / looks);
        if (position < robot.path().length()) {
          bodies.add(new Body(robot, robot.track().footprint(), robot.poseAt(position)));
        }
      }
      test(bodies);
    }
  }

  private void test(List<Body> bodies) {
    bodies.sort(Comparator.comparingDouble(Body::left));
    for (int i = 0; i < bodies.size(); i++) {
      Body a = bodies.get(i);
      double right = a.pose.x() + a.footprint.reach();
      for (int j = i + 1; j < bodies.size() && bodies.get(j).left() < right; j++) {
        Body b = bodies.get(j);
        if (Overlap.deeperThan(DEPTH, a.footprint, a.pose, b.footprint, b.pose)) {
          collided.add(Set.of(a.robot, b.robot));
        }
      }
    }
  }

  int collisions() {
    return collided.size();
  }
}
