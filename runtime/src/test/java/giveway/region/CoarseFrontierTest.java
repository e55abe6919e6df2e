package giveway.region;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CoarseFrontierTest {
  private static final double SLACK = 0.25;

  static IntStream seeds() {
    return IntStream.range(0, 300);
  }

  /** Steps of round sizes, so that there are jumps, level runs and exact ties. */
  @ParameterizedTest
  @MethodSource("seeds")
  void itIsNeverHigherNorMuchLowerAndKeepsItsEnds(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int corners = 1 + random.nextInt(60);
    double unit = seed % 2 == 0 ? 0.125 : random.nextDouble(0.01, 1);
    Frontier.Builder builder = new Frontier.Builder(corners);
    double x = 3;
    double y = -1;
    for (int i = 0; i < corners; i++) {
      builder.add(x, y);
      int run = random.nextInt(6);
      x += unit * run;
      y += unit * (random.nextBoolean() ? run : random.nextInt(6));
    }
    Frontier fine = builder.build();
    Frontier coarse = CoarseFrontier.of(fine, SLACK);
    double end = fine.x(fine.corners() - 1);
    assertThat(coarse.at(0)).isEqualTo(-1);
    assertThat(coarse.x(coarse.corners() - 1)).isEqualTo(end);
    for (double leader = 0; leader < end; leader += 1.0 / 64) {
      assertThat(coarse.at(leader))
          .as("at %s", leader)
          .isBetween(Math.max(-1, fine.at(leader - 1e-12) - SLACK) - 1e-9, fine.at(leader) + 1e-9);
    }
  }

  @Test
  void aWaveringGapBecomesOneRunThatKeepsPace() {
    Frontier.Builder builder = new Frontier.Builder(1001);
    for (int i = 0; i <= 1000; i++) {
      builder.add(5 + i / 10.0, i / 10.0 + 0.1 * Math.sin(i / 10.0));
    }
    Frontier coarse = CoarseFrontier.of(builder.build(), SLACK);
    assertThat(coarse.corners()).isLessThan(5);
    assertThat(coarse.keepsPaceUntil(10)).isGreaterThan(100);
  }
}
