package giveway.region;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.scenario.Robot;
import giveway.testing.Body;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Zones of random shapes on random paths, against real footprints. */
class RegionPropertiesTest {
  private Robot a;
  private Robot b;
  private Body bodyA;
  private Body bodyB;
  private List<Zone> zones;

  static IntStream seeds() {
    return RandomScenes.seeds(120);
  }

  private RandomScenes draw(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Path path = random.eastward();
    Path other = random.near(path);
    a = Scenes.robot("a", random.model(), path, random.below(2) * random.between(0, 12));
    b = Scenes.robot("b", random.model(), other, random.below(2) * random.between(0, 12));
    bodyA = Body.of(a.model());
    bodyB = Body.of(b.model());
    zones = Scenes.regions(a, b).zones();
    return random;
  }

  private boolean overlap(double x, double y) {
    return bodyA.at(a.poseAt(x)).overlaps(bodyB.at(b.poseAt(y)));
  }

  private boolean inAZone(double x, double y) {
    return zones.stream()
        .anyMatch(
            zone ->
                zone.from(a) <= x
                    && x <= zone.to(a)
                    && zone.from(b) <= y
                    && y <= zone.to(b)
                    && y > zone.frontier(a).at(x)
                    && x > zone.frontier(b).at(y));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noOverlapLiesOutsideAZone(int seed) {
    RandomScenes random = draw(seed);
    double[] lastFree = null;
    for (int i = 0; i < 2500; i++) {
      double x = random.between(a.start(), a.path().length());
      double y = random.between(b.start(), b.path().length());
      if (!overlap(x, y)) {
        lastFree = new double[] {x, y};
        continue;
      }
      assertThat(inAZone(x, y)).as("%s, %s", x, y).isTrue();
      // Errors hide at the edge: close in on it from a free pair.
      for (int halving = 0; lastFree != null && halving < 24; halving++) {
        double middleX = (x + lastFree[0]) / 2;
        double middleY = (y + lastFree[1]) / 2;
        if (overlap(middleX, middleY)) {
          x = middleX;
          y = middleY;
        } else {
          lastFree = new double[] {middleX, middleY};
        }
      }
      lastFree = null;
      assertThat(inAZone(x, y)).as("at the edge: %s, %s", x, y).isTrue();
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void whereAFrontierRisesTheBodiesNearlyTouch(int seed) {
    draw(seed);
    double width = Math.min(a.track().footprint().width(), b.track().footprint().width());
    for (Zone zone : zones) {
      Frontier frontier = zone.frontier(a);
      for (int i = 0; i < frontier.corners(); i++) {
        double x = frontier.x(i);
        double y = frontier.y(i);
        // A corner where the frontier levels off or leaps lies between two parts of the zone.
        boolean touches =
            (i == 0 || frontier.x(i) - frontier.x(i - 1) > 1e-5)
                && (i + 1 == frontier.corners() || frontier.y(i + 1) - y > 1e-5);
        if (touches && !atACorner(a, x) && !atACorner(b, y)) {
          assertThat(bodyA.at(a.poseAt(x)).comesWithin(bodyB.at(b.poseAt(y)), 0.005 * width))
              .as("%s, %s", x, y)
              .isTrue();
        }
      }
    }
  }

  private static boolean atACorner(Robot robot, double position) {
    return robot.track().bodies().get(0).spans(0).stream()
        .anyMatch(span -> span.from() == span.to() && Math.abs(span.from() - position) < 0.01);
  }
}
