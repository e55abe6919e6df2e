package giveway.region;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Shape;
import giveway.region.EncounterFinder.Item;
import giveway.region.EncounterFinder.Pair;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.testing.Body;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The zones of a controller, on streets and for random shapes, against real footprints. */
class EncounterPropertiesTest {
  private Robot a;
  private Robot b;
  private Body bodyA;
  private Body bodyB;
  private double width;
  private List<Encounter> exact;
  private List<Encounter> rough;

  static IntStream seeds() {
    return RandomScenes.seeds(160);
  }

  private static Model vehicle(RandomScenes random) {
    double length = random.between(4.5, 12);
    return Scenes.model(Shape.rectangle(length, random.between(1.8, 2.55)))
        .wheelbase(length)
        .build();
  }

  /** A polyline with a corner every few metres. */
  private static Path street(RandomScenes random) {
    double x = -20;
    double y = random.between(-3, 3);
    double heading = 0;
    PathBuilder path = Scenes.pathFrom(x, y);
    for (int i = 0; i < 12; i++) {
      double length = random.between(1, 6);
      x += length * Math.cos(heading);
      y += length * Math.sin(heading);
      heading += random.between(-0.5, 0.5);
      path.to(x, y);
    }
    return path.build();
  }

  private RandomScenes draw(int seed) {
    RandomScenes random = new RandomScenes(seed);
    boolean streets = seed % 2 == 0;
    Path path = streets ? street(random) : random.eastward();
    Path other =
        seed % 4 == 0 ? Scenes.turned(street(random), random.between(-3, 3)) : random.near(path);
    a = Scenes.robot("a", streets ? vehicle(random) : random.model(), path);
    b = Scenes.robot("b", streets ? vehicle(random) : random.model(), other);
    bodyA = Body.of(a.model());
    bodyB = Body.of(b.model());
    width = Robot.narrowest(List.of(a, b));
    EncounterFinder finder = new EncounterFinder(new RegionCache(), width, true);
    exact = ofTheFirstTwo(finder.exact(items(a, b)));
    rough = ofTheFirstTwo(finder.rough(items(a, b), (first, second) -> true));
    return random;
  }

  private static List<Item> items(Robot... robots) {
    return List.of(robots).stream().map(robot -> new Item(robot.track(), robot)).toList();
  }

  private static List<Encounter> ofTheFirstTwo(List<Pair> pairs) {
    return pairs.stream()
        .filter(pair -> pair.first() == 0 && pair.second() == 1)
        .flatMap(pair -> pair.zones().stream())
        .toList();
  }

  private boolean overlap(double x, double y) {
    return bodyA.at(a.poseAt(x)).overlaps(bodyB.at(b.poseAt(y)));
  }

  private static boolean holds(Encounter zone, double x, double y) {
    return zone.firstLeads().box().holds(new Box(x, x, y, y))
        && y > zone.firstLeads().frontier().at(x)
        && x > zone.secondLeads().frontier().at(y);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noOverlapLiesOutsideAZone(int seed) {
    RandomScenes random = draw(seed);
    double[] free = null;
    for (int i = 0; i < 1500; i++) {
      double[] at = {random.between(0, a.path().length()), random.between(0, b.path().length())};
      if (!overlap(at[0], at[1])) {
        free = at;
        continue;
      }
      // Errors hide at the edge: close in on it from a free pair.
      for (int halving = 0; free != null && halving < 20; halving++) {
        double[] middle = {(at[0] + free[0]) / 2, (at[1] + free[1]) / 2};
        if (overlap(middle[0], middle[1])) {
          at = middle;
        } else {
          free = middle;
        }
      }
      free = null;
      double x = at[0];
      double y = at[1];
      assertThat(exact.stream().anyMatch(zone -> holds(zone, x, y))).as("%s, %s", x, y).isTrue();
      assertThat(rough.stream().anyMatch(zone -> holds(zone, x, y))).as("%s, %s", x, y).isTrue();
    }
  }

  /** The zones of named robots are ten times as fine, and tested by themselves. */
  @ParameterizedTest
  @MethodSource("seeds")
  void zonesAreLittleLargerThanThoseOfNamedRobots(int seed) {
    draw(seed);
    List<Zone> fine = Scenes.regions(a, b).zones();
    assertThat(exact.isEmpty()).isEqualTo(fine.isEmpty());
    assertThat(rough.isEmpty()).isEqualTo(fine.isEmpty());
    for (Encounter zone : exact) {
      Frontier frontier = zone.firstLeads().frontier();
      for (int i = 0; i < frontier.corners(); i++) {
        double x = frontier.x(i);
        double y = frontier.y(i);
        // A corner where the frontier levels off or leaps lies between two parts of the zone.
        boolean touches =
            (i == 0 || x - frontier.x(i - 1) > 1e-5)
                && (i + 1 == frontier.corners() || frontier.y(i + 1) - y > 1e-5);
        if (touches && !turnsNear(a, x) && !turnsNear(b, y)) {
          assertThat(bodyA.at(a.poseAt(x)).comesWithin(bodyB.at(b.poseAt(y)), 0.05 * width))
              .as("%s, %s", x, y)
              .isTrue();
        }
      }
    }
  }

  private static boolean turnsNear(Robot robot, double position) {
    return robot.track().jumpsBetween(position - 0.1, position + 0.1);
  }

  @Test
  void aRoughSearchFindsWhereAWindingLaneCrossesItself() {
    Path loop =
        Scenes.pathFrom(-60, 0)
            .heading(0)
            .left(0.1, 600)
            .left(1.5 * Math.PI, 20)
            .straight(60)
            .build();
    Robot car = Scenes.robot("a", Scenes.CAR, loop);
    assertThat(
            new EncounterFinder(new RegionCache(), 1.8, true)
                .rough(items(car), (first, second) -> true)
                .get(0)
                .zones())
        .extracting(zone -> zone.firstLeads().sharedStart())
        .containsExactlyInAnyOrder(true, false, false);
  }

  @Test
  void congruentPairsShareTheirZonesAndOthersDoNot() {
    RandomScenes random = new RandomScenes(1);
    Path path = street(random);
    Model bus = vehicle(random);
    Robot[] robots =
        List.of(0.0, 1.0, 2.0, 3.0001).stream()
            .map(angle -> Scenes.robot("r", bus, Scenes.turned(path, angle)))
            .toArray(Robot[]::new);
    List<Pair> inTurn =
        new EncounterFinder(new RegionCache(), 2, true)
            .exact(items(robots)).stream()
                .filter(pair -> pair.second() == pair.first() + 1)
                .toList();
    assertThat(inTurn.get(1).zones()).isSameAs(inTurn.get(0).zones());
    assertThat(inTurn.get(2).zones()).isNotSameAs(inTurn.get(0).zones());
  }
}
