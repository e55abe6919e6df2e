package giveway.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.syntax.TimeLists;
import giveway.scenario.Flow;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Long lists of times bypass the parser, and must mean what they would have meant to it. */
class TimeListsTest {
  private static String times(int from, int to) {
    return IntStream.range(from, to)
        .mapToObj(i -> i + ".5 s," + (i % 9 == 0 ? "\r\n  " : " "))
        .collect(Collectors.joining());
  }

  @Test
  void keepsEveryTimeAndNoneFromAComment() {
    String text =
        Texts.SCENE
            + "simulation S {\n arrivals Car on North at "
            + times(0, 200)
            + "1 h, // "
            + times(901, 908)
            + "\n"
            + times(200, 400)
            + "/* "
            + times(1000, 1200)
            + "*/ 2 min speed 1 m/s\n arrivals Car on West at "
            + times(0, 100)
            + "7 s }";
    assertThat(new TimeLists(text).rest()).hasSameSizeAs(text).doesNotContain(" 150.5 s");
    List<Flow> flows =
        WayLanguage.standalone()
            .compile(text)
            .regions()
            .orElseThrow()
            .scenario()
            .simulations()
            .get(0)
            .flows();
    assertThat(flows.get(0).times())
        .isEqualTo(
            DoubleStream.concat(
                    IntStream.range(0, 400).mapToDouble(i -> i + 0.5), DoubleStream.of(3600, 120))
                .sorted()
                .boxed()
                .toList());
    assertThat(flows.get(1).times()).hasSize(101);
  }

  @Test
  void aSlipInsideOrAroundOneIsFoundAtItsPlace() {
    assertThat(
            Texts.diagnostics(
                Texts.SCENE
                    + "simulation S { arrivals Car on North at "
                    + times(0, 100)
                    + "3 m, "
                    + times(0, 100)
                    + "1 s }"))
        .startsWith("unit \u00AB3 m\u00BB");
    assertThat(Texts.diagnostics(Texts.SCENE + "simulation S { step " + times(0, 100) + "1 s }"))
        .startsWith("syntax");
  }
}
