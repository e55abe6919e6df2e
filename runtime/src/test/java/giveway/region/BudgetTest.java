package giveway.region;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import giveway.LimitException;
import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.testing.Scenes;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The errors for regions that are too large. */
class BudgetTest {
  private static final Model AMR =
      Model.named("Amr").shape(Shape.rectangle(1, 0.7)).speed(1).acceleration(1).braking(1).build();

  private static final Model TINY =
      Model.named("Amr")
          .shape(Shape.rectangle(0.1, 0.07))
          .speed(1)
          .acceleration(1)
          .braking(1)
          .build();

  private static Robot onARing(String path, double x, double y, int laps) {
    Path ring = Path.named(path).from(x, y).heading(0).left(laps * 2 * Math.PI, 8).build();
    return Scenes.robot("on" + path, AMR, ring);
  }

  private static Robot acrossTheRings() {
    return Scenes.robot("across", AMR, Path.named("Across").from(-20, 8).to(20, 8).build());
  }

  @Test
  void oneRegionThatIsTooLargeNamesItsTwoPaths() {
    assertThatExceptionOfType(LimitException.class)
        .isThrownBy(
            () ->
                Scenes.regions(acrossTheRings(), onARing("A", 0, 0, 40), onARing("B", 0, 0.2, 40)))
        .withMessageContaining("800,000 pieces at most.\nMost come from Amr on A and Amr on B.\n");
  }

  /** Two paths that go to and fro so many times each, at right angles, far from any other pair. */
  private static Stream<Robot> weave(String first, String second, int place, int passes) {
    double x = 10_000 * place;
    // No two pairs are congruent, since those would share their region.
    double apart = 0.5 + place / 1e4;
    double side = apart * passes + 2;
    PathBuilder across = Path.named(first).from(x - 2, 0);
    PathBuilder along = Path.named(second).from(x, -2);
    for (int i = 0; i < passes; i++) {
      double end = i % 2 == 0 ? side : -2;
      across.to(x + end, apart * i).to(x + end, apart * (i + 1));
      along.to(x + apart * i, end).to(x + apart * (i + 1), end);
    }
    return Stream.of(across.build(), along.build())
        .map(path -> Scenes.robot("on" + path, TINY, path));
  }

  /** Each pair is within the limit. */
  private static Stream<Robot> weaves(int pairs, int passes) {
    return IntStream.range(0, pairs)
        .boxed()
        .flatMap(i -> weave("R" + 2 * i, "R" + (2 * i + 1), i + 1, passes));
  }

  @Test
  void manyRegionsThatAreTooLargeTogetherNameTheCostliest() {
    Robot[] robots = Stream.concat(weaves(4, 100), weave("A", "B", 0, 350)).toArray(Robot[]::new);
    assertThatExceptionOfType(LimitException.class)
        .isThrownBy(() -> Scenes.regions(robots))
        .withMessageContaining("8 million corners at most.\nMost come from Amr on A and Amr on B.");
  }

  @Test
  void aLongListIsCutShort() {
    assertThatExceptionOfType(LimitException.class)
        .isThrownBy(() -> Scenes.regions(weaves(100, 45).toArray(Robot[]::new)))
        .withMessageMatching("(?s).*Most come from (Amr on R\\d+(, | and )){4}\\d+ others\\..*");
  }
}
