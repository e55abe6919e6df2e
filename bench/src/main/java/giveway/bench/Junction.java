package giveway.bench;

import static giveway.Units.degrees;
import static giveway.Units.kmh;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/** A crossroads with one lane each way, 3.5 m apart: left, straight and right from four arms. */
final class Junction {
  static final Model CAR =
      Model.named("Car")
          .shape(Shape.rectangle(4.5, 1.8))
          .wheelbase(2.7)
          .speed(kmh(50))
          .acceleration(2.6)
          .braking(4.5)
          .build();

  static final Model BUS =
      Model.named("Bus")
          .shape(Shape.rectangle(12, 2.55))
          .wheelbase(6)
          .speed(kmh(40))
          .acceleration(1.2)
          .braking(3)
          .build();

  private Junction() {}

  /** The twelve movements, arm by arm. The turns are arcs, or Bezier curves. */
  static List<Path> movements(double arm, boolean bezier) {
    List<Path> paths = new ArrayList<>();
    for (int quarter = 0; quarter < 4; quarter++) {
      for (int side = -1; side <= 1; side++) {
        paths.add(northbound(arm, side, bezier).rotated("P" + paths.size(), degrees(90 * quarter)));
      }
    }
    return paths;
  }

  /** The side is -1 for a left turn, 0 for straight on and 1 for a right turn. */
  private static Path northbound(double arm, int side, boolean bezier) {
    double box = 12;
    PathBuilder path = Path.named("North").from(1.75, -box - arm).to(1.75, -box);
    if (side == 0) {
      path.straight(2 * box);
    } else if (bezier) {
      path.curve(new Point(1.75, -side * 1.75), new Point(side * box, -side * 1.75));
    } else if (side < 0) {
      path.left(degrees(90), box + 1.75);
    } else {
      path.right(degrees(90), box - 1.75);
    }
    return path.straight(arm).build();
  }

  /** Queues on the four arms, front first. Every tenth robot is a bus. */
  static Scenario queues(int count) {
    double arm = 20 + 16.0 * count / 4;
    List<Path> paths = movements(arm, false);
    Scenario.Builder scenario = Scenario.named("Queues");
    for (int i = 0; i < count; i++) {
      int row = i / 4;
      Path path = paths.get(i % 4 * 3 + (row + 1) % 3);
      scenario.robots(
          Robot.named("r" + i, i % 10 == 9 ? BUS : CAR, path).at(arm - 15 - 16 * row).build());
    }
    return scenario.build();
  }
}
