package giveway.traffic;

import static giveway.testing.Scenes.pathFrom;
import static giveway.testing.Scenes.turned;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import giveway.testing.RandomScenes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Junctions for the tests of traffic. */
final class Junctions {
  static final Model CAR =
      Model.named("Car")
          .shape(Shape.rectangle(5, 1.8))
          .speed(50 / 3.6)
          .acceleration(2.6)
          .braking(4.5)
          .build();
  static final Model BUS =
      Model.named("Bus")
          .shape(Shape.rectangle(12, 2.55))
          .wheelbase(6)
          .speed(11)
          .acceleration(1.2)
          .braking(3)
          .build();

  private Junctions() {}

  static Path straight(int quarter, double offset) {
    return Path.named("S")
        .from(offset, -150)
        .to(offset, 60)
        .build()
        .rotated(quarter + "/" + offset, Math.PI / 2 * quarter);
  }

  static Path[] eightLanes() {
    return IntStream.range(0, 8)
        .mapToObj(i -> straight(i % 4, i < 4 ? 1.6 : 4.8))
        .toArray(Path[]::new);
  }

  /** Three to five arms at uneven angles; each lane splits toward some exits, where lanes merge. */
  static List<Path> random(RandomScenes random) {
    int arms = 3 + random.below(3);
    double[] angles =
        IntStream.range(0, arms)
            .mapToDouble(i -> 2 * Math.PI * (i + random.between(-0.15, 0.15)) / arms)
            .toArray();
    double side = random.between(1.5, 3);
    double box = random.between(9, 16);
    List<Path> paths = new ArrayList<>();
    for (int from = 0; from < arms; from++) {
      for (int to = 0; to < arms; to++) {
        if (to != from && (to == (from + 1) % arms || random.below(2) == 0)) {
          Point start = on(angles[from], 80, side);
          Point in = on(angles[from], box, side);
          PathBuilder path =
              Path.named(from + " to " + to)
                  .from(start.x(), start.y())
                  .to(in.x(), in.y())
                  .curve(
                      on(angles[from], box / 2, side),
                      on(angles[to], box / 2, -side),
                      on(angles[to], box, -side));
          paths.add(
              (random.below(2) == 0 ? path.limit(random.between(4, 9)) : path)
                  .straight(25)
                  .build());
        }
      }
    }
    return paths;
  }

  private static Point on(double angle, double along, double left) {
    return new Point(
        along * Math.cos(angle) - left * Math.sin(angle),
        along * Math.sin(angle) + left * Math.cos(angle));
  }

  /** Four arms of a ring of 14 m, and from each a path to every exit. */
  static Path[] roundabout() {
    double entry = Math.acos((2.5 + 10) / (14 + 10));
    double below = (14 + 10) * Math.sin(entry);
    return IntStream.range(0, 12)
        .mapToObj(
            i ->
                turned(
                    pathFrom(2.5, -100)
                        .to(2.5, -below)
                        .right(entry, 10)
                        .limit(7)
                        .left(Math.PI / 2 * (Math.floorDiv(i, 4) - 1) + 2 * entry, 14)
                        .limit(7)
                        .right(entry, 10)
                        .limit(7)
                        .straight(30)
                        .build(),
                    Math.PI / 2 * (i % 4)))
        .toArray(Path[]::new);
  }

  static Flow flow(Model model, double perHour, Path... paths) {
    return Flow.of(model, paths).rate(perHour / 3600).build();
  }

  static Simulator simulator(Simulation.Builder builder) {
    Simulation simulation = builder.build();
    return Simulator.of(
        Regions.of(Scenario.named("S").simulations(simulation).build()), simulation);
  }
}
