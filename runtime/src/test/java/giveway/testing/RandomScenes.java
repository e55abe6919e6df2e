package giveway.testing;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded random shapes, paths and priorities. */
public final class RandomScenes {
  private final SplittableRandom random;
  private int models;
  private boolean noise;

  public RandomScenes(long seed) {
    random = new SplittableRandom(seed);
  }

  /** So many seeds, times the property {@code giveway.seeds} for a longer campaign. */
  public static IntStream seeds(int count) {
    return IntStream.range(0, count * Integer.getInteger("giveway.seeds", 1));
  }

  public double between(double low, double high) {
    return random.nextDouble(low, high);
  }

  public int below(int bound) {
    return random.nextInt(bound);
  }

  public Shape shape() {
    return switch (below(3)) {
      case 0 -> Shape.circle(between(0.5, 2.5));
      case 1 -> Shape.rectangle(between(1, 5), between(0.6, 2));
      default -> star();
    };
  }

  private Shape star() {
    Point[] corners = new Point[4 + below(4)];
    double forward = between(-0.5, 0.5);
    for (int i = 0; i < corners.length; i++) {
      double angle = 2 * Math.PI * (i + between(-0.3, 0.3)) / corners.length;
      double radius = between(0.4, 2);
      corners[i] = new Point(forward + radius * Math.cos(angle), radius * Math.sin(angle));
    }
    return Shape.polygon(corners);
  }

  /** Makes every model from now on a noisy one. */
  public RandomScenes withNoise() {
    noise = true;
    return this;
  }

  /** A copy with random bounds, some of them zero. */
  public Model noisy(Model plain) {
    Model.Builder model =
        Model.named(plain.name().startsWith("Car") ? plain.name() : "N" + ++models)
            .shape(plain.shape())
            .wheelbase(plain.wheelbase())
            .clearance(plain.clearance())
            .speed(plain.speed())
            .acceleration(plain.acceleration())
            .braking(plain.braking())
            .disturbance(
                bound(0.2 * plain.speed()),
                bound(0.4 * Math.min(plain.acceleration(), plain.braking())))
            .sensing(between(0.01, 0.5), bound(1));
    return (below(2) == 0 ? model.varyDisturbance().varySensing() : model).build();
  }

  private double bound(double most) {
    return below(5) == 0 ? 0 : between(0, most);
  }

  public Model model() {
    return noise ? noisy(plainModel()) : plainModel();
  }

  private Model plainModel() {
    return Model.named("M" + ++models)
        .shape(shape())
        .wheelbase(below(2) == 0 ? 0 : between(0.5, 3))
        .clearance(below(4) == 0 ? between(0.01, 0.2) : 0)
        .speed(between(2, 12))
        .acceleration(between(0.5, 4))
        .braking(between(0.5, 8))
        .build();
  }

  /** A path of about 25 m that passes near the origin, eastward. */
  public Path eastward() {
    PathBuilder path = Scenes.pathFrom(-12, between(-3, 3));
    switch (below(5)) {
      case 0 -> path.to(12, between(-3, 3));
      case 1 -> path.to(-4, between(-3, 3)).to(3, between(-3, 3)).to(10, between(-9, 9));
      case 2 -> path.heading(0).straight(between(5, 10)).left(between(0.2, 2), between(2, 8));
      case 3 -> path.heading(0).straight(6).right(between(0.2, 1), between(3, 9)).left(1, 4);
      default -> path.curve(point(-4), point(4), point(12));
    }
    if (below(3) == 0) {
      path.limit(between(1, 5));
    }
    return path.straight(between(2, 8)).build();
  }

  private Point point(double x) {
    return new Point(x, between(-6, 6));
  }

  /** A path that crosses, follows, nearly follows or meets the given one head-on. */
  public Path near(Path other) {
    return switch (below(6)) {
      case 0 -> other;
      case 1 -> Scenes.turned(other, between(-0.2, 0.2));
      case 2 -> Scenes.turned(eastward(), Math.PI);
      default -> Scenes.turned(eastward(), between(0, 2 * Math.PI));
    };
  }

  /** Robots that enter from all sides, so that their conflicts form rings. */
  public Robot[] ring(int count) {
    Robot[] robots = new Robot[count];
    for (int i = 0; i < count; i++) {
      Path path = Scenes.turned(eastward(), 2 * Math.PI * i / count);
      robots[i] = Scenes.robot("r" + i, model(), path);
    }
    return robots;
  }

  /** The first {@link #ring} whose zones all have an order. */
  public Regions passableRing(int count) {
    while (true) {
      Regions regions = Scenes.regions(ring(count));
      if (regions.zones().stream().allMatch(z -> z.canLead(z.first()) || z.canLead(z.second()))) {
        return regions;
      }
    }
  }

  /** A coin toss for each zone that the start leaves open. */
  public Priorities priorities(Regions regions) {
    Priorities.Builder priorities = Priorities.named("Random");
    for (Zone zone : regions.zones()) {
      if (zone.isOpen()) {
        Robot leader = random.nextBoolean() ? zone.first() : zone.second();
        priorities.chainInZone(zone.number(leader), leader, zone.other(leader));
      }
    }
    return priorities.build();
  }
}
