package giveway.motion;

import static giveway.Units.degrees;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.PathStep;
import giveway.geometry.Point;
import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Seeded vehicles and paths that turn, reverse, wait and tow, mostly on round numbers. */
final class Yards {
  private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}, {1, 1}};

  private static final AtomicInteger LIFTS = new AtomicInteger();

  final RandomScenes random;
  private int models;

  /** Whether to draw extremes: crawlers and racers, specks of path, and large errors. */
  final boolean harsh;

  Yards(long seed) {
    random = new RandomScenes(seed);
    harsh = seed % 5 == 4;
  }

  static Model.Builder lift() {
    return Model.named("Lift" + LIFTS.incrementAndGet())
        .shape(Shape.rectangle(2, 1))
        .speed(2)
        .acceleration(0.5)
        .braking(1);
  }

  double oneOf(double... values) {
    return values[random.below(values.length)];
  }

  boolean oneIn(int count) {
    return random.below(count) == 0;
  }

  Model model(boolean noisy) {
    double speed = harsh ? oneOf(0.25, 1, 10) : oneOf(1, 1.5, 2, 4);
    Model.Builder model =
        Model.named("M" + ++models)
            .shape(oneIn(4) ? Shape.circle(1) : Shape.rectangle(oneOf(1, 2), oneOf(0.5, 1)))
            .speed(speed)
            .acceleration(harsh ? oneOf(0.5, 20) : oneOf(0.5, 1, 2))
            .braking(harsh ? oneOf(0.5, 50) : oneOf(1, 2, 4))
            .reverse(speed * oneOf(0.5, 1))
            .wheelbase(oneIn(5) ? 0.5 : 0);
    if (oneIn(3)) {
      model.addShape(
          Shape.polygon(
              new Point(0.25, -0.25),
              new Point(1.5, -0.25),
              new Point(1.5, 0.25),
              new Point(0.25, 0.25)));
    }
    if (!oneIn(4)) {
      model.turning(
          degrees(harsh ? oneOf(10, 3600) : oneOf(30, 45, 90, 360)),
          degrees(oneOf(harsh ? 0 : 5, 5, 45)));
    }
    if (oneIn(2)) {
      model.lateral(oneOf(0.25, 0.5));
    }
    for (int cart = 1, carts = oneIn(3) ? 1 + random.below(2) : 0; cart <= carts; cart++) {
      model.cart(oneIn(4) ? Shape.circle(1) : Shape.rectangle(1.5, 1), 2 * cart);
    }
    if (noisy && harsh) {
      model
          .disturbance(oneOf(0, 0.1), oneOf(0, 0.2))
          .sensing(oneOf(0, 0.5), oneOf(0, 2))
          .varySensing()
          .varyDisturbance();
    } else if (noisy) {
      model.disturbance(oneOf(0, 0.1), oneOf(0, 0.2)).sensing(oneOf(0, 0.05, 0.25), oneOf(0, 0.2));
    }
    return model.build();
  }

  /** Comes in from the west, and wanders about the origin. */
  Path wandering() {
    double y = 2 * (random.below(5) - 2);
    double x = oneOf(-4, -2, 0);
    PathBuilder path = Scenes.pathFrom(-12, y).to(x, y);
    boolean onTheLattice = true;
    for (int segments = 1 + random.below(4); segments > 0; segments--) {
      if (oneIn(4)) {
        path.waitFor(oneOf(0.001, 0.5, 1, 3, 3.33));
      }
      int[] step = STEPS[random.below(STEPS.length)];
      double length = harsh ? oneOf(0.001, 0.01, 0.25, 2) : oneOf(1, 2, 4, 6);
      switch (onTheLattice ? random.below(7) : random.below(3)) {
        case 0 -> path.straight(length);
        case 1 -> path.left(degrees(oneOf(45, 90)), oneOf(2, 3));
        case 2 -> path.right(degrees(90), oneOf(2, 3));
        case 3 -> {
          path.curve(new Point(x + 3, y), new Point(x + 3, y + 3));
          x += 3;
          y += 3;
        }
        default -> {
          x += length * step[0];
          y += length * step[1];
          path.to(x, y);
        }
      }
      Pose end = path.build().poseAt(path.build().length());
      onTheLattice = Math.hypot(end.x() - x, end.y() - y) < 1e-9;
      if (oneIn(3)) {
        path.backward();
      }
      if (oneIn(6)) {
        path.limit(0.5);
      }
    }
    return (oneIn(6) ? path.waitFor(2) : path).build();
  }

  /**
   * A robot whose path comes from this side. Axles cannot take every corner, so it may draw again.
   */
  Robot robot(String name, double side, boolean noisy) {
    while (true) {
      try {
        Path path = Scenes.turned(wandering(), side);
        Robot.Builder robot = Robot.named(name, model(noisy), path).at(oneOf(0, 0, 0, 4, 8));
        robot.speed(noisy ? oneOf(0, 0, 0.25) : 0);
        return (oneIn(10) ? robot.parks() : robot).build();
      } catch (IllegalArgumentException refused) {
        assertThat(refused).hasMessageContaining("axles");
      }
    }
  }

  /** Robots from several sides, whose zones all have an order. */
  Regions scene(int count, boolean noisy) {
    while (true) {
      Regions regions =
          Scenes.regions(
              IntStream.range(0, count)
                  .mapToObj(i -> robot("r" + i, degrees(90 * i), noisy))
                  .toArray(Robot[]::new));
      if (!regions.zones().isEmpty()
          && regions.zones().stream()
              .allMatch(z -> z.canLead(z.first()) || z.canLead(z.second()))) {
        return regions;
      }
    }
  }

  /** The same line as a polyline, with waits on it, and slots that are backed out of. */
  Path withStops(Path path, String name) {
    Pose at = path.poseAt(0);
    PathBuilder copy = Path.named(name).from(at.x(), at.y());
    for (PathStep step : original(path).steps()) {
      if (step instanceof PathStep.To to) {
        Point place = to.point();
        if (oneIn(5)) {
          copy.to((at.x() + place.x()) / 2, (at.y() + place.y()) / 2).waitFor(oneOf(1, 4));
        }
        copy.to(place.x(), place.y());
        if (oneIn(8)) {
          copy.to(place.x() + 2, place.y() + 2)
              .waitFor(oneOf(0, 2))
              .to(place.x(), place.y())
              .backward();
        }
        at = new Pose(place.x(), place.y(), 0);
      }
    }
    return copy.build();
  }

  static Path original(Path path) {
    return path.steps().get(0) instanceof PathStep.Rotated copy ? original(copy.original()) : path;
  }
}
