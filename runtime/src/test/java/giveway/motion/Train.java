package giveway.motion;

import giveway.geometry.Shape;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.testing.Body;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** All the real footprints of one robot, in JTS. */
record Train(List<Body> bodies) {
  private static final Map<List<Object>, Body> SHAPES = new HashMap<>();

  /** The robot with this progress. {@link PosesTest} holds the poses to formulas. */
  static Train of(Robot robot, double progress) {
    Model model = robot.model();
    List<Body> bodies = new ArrayList<>();
    model
        .shapes()
        .forEach(shape -> bodies.add(body(shape, model).at(robot.track().poseAt(progress))));
    for (int i = 0; i < model.carts().size(); i++) {
      bodies.add(
          body(model.carts().get(i).shape(), model)
              .at(robot.track().bodies().get(i + 1).poseAt(progress)));
    }
    return new Train(bodies);
  }

  private static synchronized Body body(Shape shape, Model model) {
    return SHAPES.computeIfAbsent(
        List.of(shape, model.clearance()), unused -> Body.of(shape, model.clearance()));
  }

  boolean comesWithin(Train other, double distance) {
    return bodies.stream()
        .anyMatch(
            own -> other.bodies.stream().anyMatch(theirs -> own.comesWithin(theirs, distance)));
  }

  boolean overlaps(Train other) {
    return comesWithin(other, 0);
  }
}
