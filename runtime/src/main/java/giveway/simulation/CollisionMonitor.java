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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the pairs of robots whose footprints overlap. It knows nothing of zones or priorities, and
 * looks often enough within a step that no robot moves by more than the narrowest one's width.
 */
final class CollisionMonitor {
  /** Two of these make a few times the touching depth, which the zones take no notice of. */
  private static final double DOUBT = 2 * Tolerances.TOUCH;

  private static final int MOST_LOOKS = 32;

  /**
   * A robot where it stands.
   *
   * @param order its place among the robots, to name pairs in a stable way
   * @param doubt how far off the pose may be
   */
  record Body(Robot robot, int order, Pose pose, double doubt) {
    Footprint footprint() {
      return robot.track().footprint();
    }

    double left() {
      return pose.x() - footprint().reach();
    }
  }

  private final Map<Set<Robot>, Collision> collisions = new LinkedHashMap<>();
  private final double narrowest;

  CollisionMonitor(List<Robot> robots) {
    narrowest = Robot.narrowest(robots);
  }

  /** Watches one step; {@code motions} holds each driver's. */
  void watch(List<Driver> drivers, List<Motion> motions, double time, double step) {
    double farthest = 0;
    for (Motion motion : motions) {
      farthest = Math.max(farthest, motion.positionAt(step) - motion.position());
    }
    int looks = (int) Math.min(MOST_LOOKS, Math.ceil(farthest / narrowest));
    for (int look = 1; look <= looks; look++) {
      double after = step * look / looks;
      List<Body> bodies = new ArrayList<>();
      for (int i = 0; i < drivers.size(); i++) {
        Robot robot = drivers.get(i).robot();
        double position = motions.get(i).positionAt(after);
        if (robot.parks() || position < robot.path().length()) {
          bodies.add(new Body(robot, i, robot.poseAt(position), DOUBT));
        }
      }
      look(bodies, time + after);
    }
  }

  /** Tests every pair that is near enough. It reorders the list. */
  void look(List<Body> bodies, double time) {
    bodies.sort(Comparator.comparingDouble(Body::left));
    for (int i = 0; i < bodies.size(); i++) {
      Body a = bodies.get(i);
      double right = a.pose.x() + a.footprint().reach();
      for (int j = i + 1; j < bodies.size() && bodies.get(j).left() < right; j++) {
        Body b = bodies.get(j);
        if (Overlap.deeperThan(a.doubt + b.doubt, a.footprint(), a.pose, b.footprint(), b.pose)) {
          collisions.putIfAbsent(
              Set.of(a.robot, b.robot),
              a.order < b.order
                  ? new Collision(a.robot, b.robot, time)
                  : new Collision(b.robot, a.robot, time));
        }
      }
    }
  }

  /** In order of time. */
  List<Collision> collisions() {
    return List.copyOf(collisions.values());
  }
}
