package giveway.testing;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

/** Small scenes with known answers. */
public final class Scenes {
  public static final Model CAR = model(Shape.rectangle(4.5, 1.8)).build();
  public static final Model DISC = model(Shape.circle(1)).build();

  private static final AtomicInteger NAMES = new AtomicInteger();

  private Scenes() {}

  /** A model with the limits of a car. */
  public static Model.Builder model(Shape shape) {
    return Model.named(shape.toString()).shape(shape).speed(10).acceleration(2.6).braking(4.5);
  }

  public static PathBuilder pathFrom(double x, double y) {
    return Path.named("P" + NAMES.incrementAndGet()).from(x, y);
  }

  public static Path line(double x0, double y0, double x1, double y1) {
    return pathFrom(x0, y0).to(x1, y1).build();
  }

  public static Path turned(Path path, double angle) {
    return path.rotated("P" + NAMES.incrementAndGet(), angle);
  }

  public static Robot robot(String name, Model model, Path path) {
    return robot(name, model, path, 0);
  }

  public static Robot robot(String name, Model model, Path path, double start) {
    return Robot.named(name, model, path).at(start).build();
  }

  public static Regions regions(Robot... robots) {
    return Regions.of(Scenario.named("Test").robots(robots).build());
  }

  /** Robots along the sides of a regular polygon, counter-clockwise. */
  public static Robot[] polygon(int sides, double side, Model model, double halfLength) {
    double apothem = side / (2 * Math.tan(Math.PI / sides));
    Path first = line(apothem, -halfLength, apothem, halfLength);
    return IntStream.range(0, sides)
        .mapToObj(i -> robot("r" + i, model, turned(first, 2 * Math.PI * i / sides)))
        .toArray(Robot[]::new);
  }

  /** Each robot of a {@link #polygon} goes first at the crossing it reaches first, or last. */
  public static Priorities around(Robot[] robots, boolean firstCrossingFirst) {
    Priorities.Builder priorities = Priorities.named("Around");
    for (int i = 0; i < robots.length; i++) {
      Robot next = robots[(i + 1) % robots.length];
      priorities.chain(
          firstCrossingFirst ? next : robots[i], firstCrossingFirst ? robots[i] : next);
    }
    return priorities.build();
  }
}
