package giveway.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.region.Frontier;
import giveway.scenario.Robot;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManoeuvreTest {
  static IntStream seeds() {
    return RandomScenes.seeds(30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithDenseSamplingInTime(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Path path = random.eastward();
    Robot ahead = Scenes.robot("a", random.model(), path, 8);
    Robot behind = Scenes.robot("b", random.model(), path);
    Frontier frontier = Scenes.regions(ahead, behind).zones().get(0).frontier(ahead);
    for (int trial = 0; trial < 200; trial++) {
      Motion leader =
          Motion.braking(random.between(8, 14), random.between(0, 4), random.between(0.5, 2));
      double position = Math.min(30, frontier.at(leader.position())) - random.between(0.01, 3);
      double braking = random.between(1, 8);
      double step = random.between(0.05, 1);
      Motion first = Motion.of(position, random.between(0, 7), random.between(-braking, 3), 7);
      Motion then = Motion.braking(first.positionAt(step), first.speedAt(step), braking);
      double leastRoom = Double.POSITIVE_INFINITY;
      for (double time = 0; time < 8; time += 0.001) {
        double follower = time < step ? first.positionAt(time) : then.positionAt(time - step);
        leastRoom = Math.min(leastRoom, frontier.at(leader.positionAt(time)) - follower);
      }
      if (new Manoeuvre(first, step, braking).staysBehind(frontier, leader)) {
        assertThat(leastRoom).isGreaterThanOrEqualTo(-1e-9);
      } else {
        assertThat(leastRoom).isLessThan(0.01);
      }
    }
  }

  @Test
  void speedSaturatesWithinAStep() {
    Motion throttle = Motion.of(0, 9, 2, 10);
    assertThat(throttle.positionAt(1)).isCloseTo(9.5 * 0.5 + 10 * 0.5, within(1e-12));
    assertThat(throttle.timeTo(9.75)).isCloseTo(1, within(1e-12));
    Motion braking = Motion.braking(5, 2, 4);
    assertThat(braking.positionAt(1)).isEqualTo(5.5);
    assertThat(braking.speedAt(1)).isZero();
    assertThat(braking.timeTo(6)).isInfinite();
  }
}
