package giveway.testing;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Seeded layouts with several junctions, mostly on round numbers, and models that suit them. */
public record RandomNetworks(List<Model> models, List<Path> paths) {
  public static final int KINDS = 5;

  private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

  public static RandomNetworks of(int kind, RandomScenes random) {
    RandomNetworks plain =
        switch (kind) {
          case 0 -> streets(random);
          case 1 -> aisles(random, 0);
          case 2 -> aisles(random, 4);
          case 3 -> rings(random);
          default -> bays(random);
        };
    // Some are turned, so that their lanes agree only to the last digits.
    double angle = random.below(3) == 0 ? random.between(0, 6) : 0;
    return new RandomNetworks(
        plain.models.stream()
            .map(each -> random.below(4) == 0 ? random.noisy(each) : each)
            .toList(),
        IntStream.range(0, plain.paths.size())
            .mapToObj(i -> plain.paths.get(i).rotated("P" + i, angle))
            .toList());
  }

  private static double oneOf(RandomScenes random, double... values) {
    return values[random.below(values.length)];
  }

  private static List<Model> small(RandomScenes random) {
    List<Model> all = new ArrayList<>();
    for (int i = random.below(2); i < 2; i++) {
      Shape shape =
          switch (random.below(4)) {
            case 0 -> Shape.circle(oneOf(random, 0.5, 1));
            case 1 ->
                Shape.polygon(
                    new Point(1, 0), new Point(-0.5, 0.5), new Point(0, 0), new Point(-0.5, -0.5));
            default -> Shape.rectangle(oneOf(random, 1, 1, 2), oneOf(random, 0.7, 1));
          };
      all.add(
          Model.named("Amr" + i)
              .shape(shape)
              .speed(oneOf(random, 1, 1.5, 2, 4))
              .acceleration(oneOf(random, 0.6, 1, 2))
              .braking(oneOf(random, 1, 2, 4))
              .build());
    }
    return all;
  }

  /** Two-way streets with a lane each way, and routes that turn on arcs and go round blocks. */
  public static RandomNetworks streets(RandomScenes random) {
    Model car =
        Model.named("Car")
            .shape(Shape.rectangle(4, 2))
            .speed(10)
            .acceleration(2.5)
            .braking(5)
            .wheelbase(oneOf(random, 0, 2.5))
            .build();
    Model van =
        Model.named("Van")
            .shape(Shape.rectangle(7, 2.2))
            .speed(8)
            .acceleration(1.5)
            .braking(3)
            .wheelbase(4)
            .build();
    int size = 2 + random.below(2);
    double block = oneOf(random, 30, 40, 50, 80);
    List<Path> paths = new ArrayList<>();
    for (int count = 6 + random.below(8); paths.size() < count; ) {
      paths.add(throughStreets(random, size, block));
    }
    return new RandomNetworks(random.below(2) == 0 ? List.of(car) : List.of(car, van), paths);
  }

  /** From one side of a grid of crossings until it leaves it. */
  public static Path throughStreets(RandomScenes random, int size, double block) {
    int way = random.below(4);
    int along = random.below(size);
    int x = way % 2 == 1 ? along : way == 0 ? 0 : size - 1;
    int y = way % 2 == 0 ? along : way == 1 ? 0 : size - 1;
    Point start = beside(x * block, y * block, way, -60);
    PathBuilder path = Scenes.pathFrom(start.x(), start.y());
    for (int turns = 0; x >= 0 && y >= 0 && x < size && y < size; ) {
      Point in = beside(x * block, y * block, way, -8);
      path.to(in.x(), in.y());
      int turn = turns < 5 ? random.below(4) : 3;
      if (turn == 0) {
        path.left(Math.PI / 2, 10).limit(6);
      } else if (turn == 1) {
        path.right(Math.PI / 2, 6);
      }
      turns += turn < 2 ? 1 : 0;
      way = (way + (turn == 0 ? 1 : turn == 1 ? 3 : 0)) % 4;
      x += STEPS[way][0];
      y += STEPS[way][1];
    }
    return path.straight(30).build();
  }

  private static Point beside(double x, double y, int way, double ahead) {
    return new Point(
        x + ahead * STEPS[way][0] + 2 * STEPS[way][1],
        y + ahead * STEPS[way][1] - 2 * STEPS[way][0]);
  }

  /**
   * Single aisles that meet at points, where robots turn on the spot. Routes start and end
   * anywhere, and may cross and lap themselves. One aisle in so many is two-way, or none for zero.
   */
  private static RandomNetworks aisles(RandomScenes random, int twoWayOneIn) {
    int size = 2 + 2 * random.below(2);
    double block = oneOf(random, 4, 5, 6, 8, 10, 15);
    Map<List<Integer>, Boolean> twoWay = new HashMap<>();
    List<Path> paths = new ArrayList<>();
    for (int count = 3 + random.below(5); paths.size() < count; ) {
      int x = random.below(size);
      int y = random.below(size);
      boolean outside = random.below(2) == 0;
      x = outside ? (y % 2 == 0 ? 0 : size - 1) : x;
      PathBuilder path =
          Scenes.pathFrom(x * block + (outside ? (y % 2 == 0 ? -10 : 10) : 0), y * block);
      path.to(x * block, y * block);
      int moves = 0;
      for (int tries = 4 + random.below(24); tries > 0 || moves == 0; tries--) {
        int[] step = STEPS[random.below(4)];
        int toX = x + step[0];
        int toY = y + step[1];
        boolean along =
            step[0] != 0 ? (step[0] > 0) == (y % 2 == 0) : (step[1] > 0) == (x % 2 == 1);
        boolean either =
            twoWay.computeIfAbsent(
                List.of(x + toX, y + toY),
                unused -> twoWayOneIn > 0 && random.below(twoWayOneIn) == 0);
        if ((along || either) && toX >= 0 && toY >= 0 && toX < size && toY < size) {
          x = toX;
          y = toY;
          path.to(x * block, y * block);
          moves++;
        }
      }
      paths.add(path.build());
    }
    return new RandomNetworks(small(random), paths);
  }

  /** Laps of a ring from several starts, and some lines across it. */
  private static RandomNetworks rings(RandomScenes random) {
    double radius = oneOf(random, 3, 5, 8);
    List<Path> paths = new ArrayList<>();
    for (int i = random.below(3); i < 3; i++) {
      Path laps =
          Scenes.pathFrom(radius, 0)
              .heading(Math.PI / 2)
              .left(Math.PI * oneOf(random, 1, 2, 2, 3, 4), radius)
              .build();
      paths.add(Scenes.turned(laps, Math.PI / 2 * random.below(4)));
    }
    for (int i = random.below(3); i < 2; i++) {
      paths.add(
          Scenes.turned(
              Scenes.line(-radius - 10, 1, radius + 3, 1), Math.PI / 4 * random.below(8)));
    }
    return new RandomNetworks(small(random), paths);
  }

  /** A two-way aisle with bays of any length, and perhaps a crossing. */
  private static RandomNetworks bays(RandomScenes random) {
    List<double[]> bays = new ArrayList<>();
    double end = 0;
    for (int i = random.below(3); i < 3; i++) {
      double from = end + oneOf(random, 3, 6, 15);
      end = from + oneOf(random, 5, 6, 7, 12);
      bays.add(new double[] {from, end});
    }
    end += 5;
    boolean open = random.below(3) == 0;
    PathBuilder east = open ? Scenes.pathFrom(0, 0) : Scenes.pathFrom(0, -12).to(0, 0);
    PathBuilder west = open ? Scenes.pathFrom(end, 0) : Scenes.pathFrom(end, 12).to(end, 0);
    for (int i = 0; i < bays.size(); i++) {
      double[] bay = bays.get(i);
      double[] back = bays.get(bays.size() - 1 - i);
      east.to(bay[0], 0).to(bay[0] + 2, -1.5).to(bay[1] - 2, -1.5).to(bay[1], 0);
      west.to(back[1], 0).to(back[1] - 2, 1.5).to(back[0] + 2, 1.5).to(back[0], 0);
    }
    List<Path> paths =
        new ArrayList<>(
            List.of(east.to(end, 0).to(end, -6).build(), west.to(0, 0).to(0, 6).build()));
    if (random.below(2) == 0) {
      double x = (int) random.between(2, end - 2);
      paths.add(Scenes.line(x, -12, x, 6));
    }
    return new RandomNetworks(small(random), paths);
  }
}
