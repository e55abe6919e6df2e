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

  /** Discs on eight straight lanes, as in examples/eight-lanes.way. */
  static Scenario eightLanes() {
    Model disc =
        Model.named("Disc")
            .shape(Shape.circle(1))
            .speed(0.5)
            .acceleration(0.025)
            .braking(0.025)
            .build();
    Scenario.Builder scenario = Scenario.named("EightLanes");
    for (int i = 0; i < 8; i++) {
      double x = i < 4 ? 0.75 : 2.25;
      Path lane =
          Path.named("Lane").from(x, -40).to(x, 40).build().rotated("P" + i, degrees(90 * i));
      scenario.robots(Robot.named("r" + i, disc, lane).build());
    }
    return scenario.build();
  }

  /** Cars whose paths all meet in one point, and who reach it together: every pair conflicts. */
  static Scenario star(int count) {
    Path first = Path.named("First").from(-40, 0).to(40, 0).build();
    Scenario.Builder scenario = Scenario.named("Star");
    for (int i = 0; i < count; i++) {
      scenario.robots(
          Robot.named("r" + i, CAR, first.rotated("P" + i, Math.PI * i / count)).build());
    }
    return scenario.build();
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
