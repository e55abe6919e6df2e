package giveway.fleet;

import giveway.geometry.Pose;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Observer;
import giveway.simulation.Snapshot;
import giveway.testing.Body;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Watches a run of fleets with real footprints in JTS, and knows nothing of places or moves. It
 * holds each robot to moving without a leap and within its limits, whichever way it is given.
 */
final class FleetWatch implements Observer {
  private record Seen(Robot robot, double position, double speed, List<Pose> poses) {}

  private final double step;
  private final Consumer<Snapshot> further;
  private final Map<Robot, Seen> before = new HashMap<>();
  private final List<Seen> now = new ArrayList<>();
  private final Map<List<Object>, Body> shapes = new HashMap<>();
  private double time;

  FleetWatch(Simulation simulation, Consumer<Snapshot> further) {
    step = simulation.step();
    this.further = further;
  }

  @Override
  public void observe(double at, Robot robot, double position, double speed) {
    throw new AssertionError("A run shows snapshots.");
  }

  @Override
  public void observe(Snapshot robot) {
    if (robot.time() > time) {
      time = robot.time();
      now.clear();
    }
    Seen seen =
        new Seen(
            robot.robot(),
            robot.position(),
            robot.speed(),
            Stream.concat(Stream.of(robot.pose()), robot.carts().stream()).toList());
    now.forEach(other -> keepsClear(seen, other));
    now.add(seen);
    Seen last = before.put(seen.robot, seen);
    if (last != null) {
      movesSteadily(last, seen);
    }
    require(
        robot.known().positionLow() <= seen.position + 1e-7
            && seen.position <= robot.known().positionHigh() + 1e-7,
        seen,
        "is outside its interval");
    further.accept(robot);
  }

  private void require(boolean holds, Seen seen, String otherwise) {
    if (!holds) {
      throw new AssertionError(
          "%s %s at %s s, at %s".formatted(seen.robot, otherwise, time, seen.poses));
    }
  }

  private void keepsClear(Seen a, Seen b) {
    for (int i = 0; i < a.poses.size(); i++) {
      for (int j = 0; j < b.poses.size(); j++) {
        if (distance(a.poses.get(i), b.poses.get(j)) < 3) {
          for (Body own : bodies(a, i)) {
            require(bodies(b, j).stream().noneMatch(own::overlaps), a, "overlaps " + b.robot);
          }
        }
      }
    }
  }

  private List<Body> bodies(Seen seen, int part) {
    Model model = seen.robot.model();
    return (part == 0 ? model.shapes() : List.of(model.carts().get(part - 1).shape()))
        .stream()
            .map(
                shape ->
                    shapes
                        .computeIfAbsent(
                            List.of(shape, model.clearance()),
                            unused -> Body.of(shape, model.clearance()))
                        .at(seen.poses.get(part)))
            .toList();
  }

  private void movesSteadily(Seen from, Seen to) {
    Model model = to.robot.model();
    Noise noise = model.mostNoise();
    double driven = to.position - from.position;
    require(
        driven >= -1e-9 && driven <= (model.speed() + noise.speed()) * step + 1e-6,
        to,
        "has driven " + driven + " m in a step");
    require(
        to.speed - from.speed <= (model.acceleration() + noise.acceleration()) * step + 1e-5,
        to,
        "speeds up too hard");
    require(
        from.speed - to.speed <= (model.braking() + noise.acceleration()) * step + 1e-5,
        to,
        "brakes too hard");
    require(
        distance(from.poses.get(0), to.poses.get(0)) <= driven + model.wheelbase() / 2 + 1e-5,
        to,
        "leaps");
    if (model.reverse().isEmpty() && model.wheelbase() == 0) {
      for (int cart = 1; cart < to.poses.size(); cart++) {
        require(
            distance(from.poses.get(cart), to.poses.get(cart)) <= driven + 1e-5,
            to,
            "has a cart that leaps");
      }
    }
    if (model.turning().isPresent() && model.wheelbase() == 0 && driven == 0) {
      double turned = Math.abs(Pose.wrap(to.poses.get(0).heading() - from.poses.get(0).heading()));
      require(turned <= model.turning().getAsDouble() * step + 1e-5, to, "turns by " + turned);
    }
  }

  private static double distance(Pose a, Pose b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }
}
