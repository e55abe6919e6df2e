package giveway.region;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import giveway.LimitException;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.testing.Scenes;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The error for regions with too many pieces. */
class BudgetTest {
  private static final Model AMR =
      Model.named("Amr").shape(Shape.rectangle(1, 0.7)).speed(1).acceleration(1).braking(1).build();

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

  /** Each pair of rings is within the limit, and lies far from the other pairs. */
  private static Stream<Robot> pairsOfRings(int pairs, int laps) {
    return IntStream.range(0, 2 * pairs)
        .mapToObj(i -> onARing("R" + i, 100 * (i / 2), 0.2 * (i % 2), laps));
  }

  @Test
  void manyRegionsThatAreTooLargeTogetherNameTheCostliest() {
    Robot[] robots =
        Stream.of(
                Stream.of(acrossTheRings()),
                pairsOfRings(4, 3),
                Stream.of(onARing("A", 0, 100, 16), onARing("B", 0, 100.2, 16)))
            .flatMap(each -> each)
            .toArray(Robot[]::new);
    assertThatExceptionOfType(LimitException.class)
        .isThrownBy(() -> Scenes.regions(robots))
        .withMessageContaining("Most come from Amr on A and Amr on B.");
  }

  @Test
  void aLongListIsCutShort() {
    assertThatExceptionOfType(LimitException.class)
        .isThrownBy(() -> Scenes.regions(pairsOfRings(100, 3).toArray(Robot[]::new)))
        .withMessageMatching("(?s).*Most come from (Amr on R\\d+(, | and )){4}\\d+ others\\..*");
  }
}
