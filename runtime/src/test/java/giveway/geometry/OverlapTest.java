package giveway.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import giveway.scenario.Model;
import giveway.testing.Body;
import giveway.testing.RandomScenes;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OverlapTest {
  static IntStream seeds() {
    return RandomScenes.seeds(40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void agreesWithJts(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Model a = random.model();
    Model b = random.model();
    Footprint footprintA = new Footprint(a.shape(), a.clearance());
    Footprint footprintB = new Footprint(b.shape(), b.clearance());
    Body bodyA = Body.of(a);
    Body bodyB = Body.of(b);
    for (int i = 0; i < 300; i++) {
      Pose atA = new Pose(1, 2, random.between(-4, 4));
      Pose atB = new Pose(random.between(-2, 4), random.between(-1, 5), random.between(-4, 4));
      if (Overlap.deeperThan(0, footprintA, Placement.of(atA), footprintB, Placement.of(atB))) {
        assertThat(bodyA.at(atA).comesWithin(bodyB.at(atB), 1e-4)).isTrue();
      } else {
        assertThat(bodyA.at(atA).overlaps(bodyB.at(atB))).isFalse();
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aPlacementIsThePose(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Path path = random.eastward();
    Track track = random.model().trackOn(path);
    for (double position = 0; position < path.length(); position += 0.1) {
      Placement expected = Placement.of(track.poseAt(position));
      Placement found = track.placementAt(position);
      assertThat(new double[] {found.x(), found.y(), found.cos(), found.sin()})
          .containsExactly(
              new double[] {expected.x(), expected.y(), expected.cos(), expected.sin()},
              within(1e-9));
    }
  }

  @Test
  void polygonsMustBeSimple() {
    assertThatThrownBy(
            () -> Shape.polygon(new Point(0, 0), new Point(2, 2), new Point(2, 0), new Point(0, 2)))
        .hasMessageContaining("crosses or touches itself at (1, 1)");
    assertThatThrownBy(() -> Shape.polygon(new Point(0, 0), new Point(1, 1), new Point(2, 2)))
        .hasMessageContaining("no area");
  }
}
