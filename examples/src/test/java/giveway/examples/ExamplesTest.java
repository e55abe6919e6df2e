package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every example is checked, run, generated, compiled and run again as Java. */
class ExamplesTest {
  /** The examples that show an error, with its code. */
  private static final Map<String, String> ERRORS =
      Map.of(
          "forklifts.way",
          "infeasible-cycle",
          "gridlock.way",
          "infeasible-cycle",
          "left-turns.way",
          "infeasible-cycle",
          "parked.way",
          "blocked-by-parked",
          "triangle.way",
          "infeasible-cycle");

  private static final String CLASSPATH = Launch.giveway("classpath").out().strip();

  static List<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Launch.ROOT.resolve("examples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(n -> n.endsWith(".way"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void saysWhatItShowsAndHasNoOtherDiagnostic(String example) throws IOException {
    assertThat(Files.readString(Launch.ROOT.resolve("examples").resolve(example)))
        .startsWith("// ");
    assertThat(Launch.giveway("check", "examples/" + example, "--json").list("diagnostics"))
        .extracting(diagnostic -> diagnostic.get("code").getAsString())
        .isEqualTo(Stream.ofNullable(ERRORS.get(example)).toList());
  }

  /** All but the layout, which has no scenario line and is only there to be used. */
  static List<String> scenarios() throws IOException {
    return examples().stream().filter(name -> !name.equals("hall-layout.way")).toList();
  }

  @ParameterizedTest
  @MethodSource("scenarios")
  void generatedCodePrintsWhatRunPrints(String example, @TempDir Path folder) {
    String file = "examples/" + example;
    Launch run = Launch.giveway("run", file, "--force");
    // That one has no priorities: it is there to be explored.
    boolean runs = !ERRORS.containsKey(example) && !example.equals("eight-lanes.way");
    assertThat(run.status()).isEqualTo(runs ? 0 : 1);
    Path source =
        Path.of(Launch.giveway("generate", file, "--force", "-o", folder.toString()).out().strip());
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null, null, null, "-Xlint:all", "-Werror", "-cp", CLASSPATH, source.toString()))
        .isZero();
    String name = source.getFileName().toString().replace(".java", "");
    Launch main = Launch.java(Stream.of("-cp", CLASSPATH + File.pathSeparator + folder, name));
    assertThat(main.out()).isEqualTo(run.out());
    assertThat(main.status()).isEqualTo(run.status());
  }

  @Test
  void aProgramNeedsTheRuntimeAlone() {
    assertThat(CLASSPATH)
        .doesNotContain("xtext")
        .doesNotContain("emf")
        .doesNotContain("giveway.jar");
    String classpath = CLASSPATH + File.pathSeparator + "examples/target/classes";
    assertThat(Launch.java(Stream.of("-cp", classpath, MedianStudy.class.getName())).out().lines())
        .containsExactly(
            "n meets w from 40.85 m to 47.15 m",
            "RightFirst: feasible, with a margin of 0.85 m on the loop w > n > e > s > w",
            "LeftFirst: infeasible, 7.15 m short on the loop n > w > s > e > n",
            "4 through, 0 collisions");
  }

  @Test
  void aProgramAddsItsOwnPolicyAndBehaviour() {
    String classpath = CLASSPATH + File.pathSeparator + "examples/target/classes";
    List<double[]> rows =
        Launch.java(Stream.of("-cp", classpath, BusesFirst.class.getName()))
            .out()
            .lines()
            .map(
                line ->
                    Pattern.compile("[\\d.]+")
                        .matcher(line)
                        .results()
                        .mapToDouble(m -> Double.parseDouble(m.group()))
                        .toArray())
            .toList();
    assertThat(rows).hasSize(3).allMatch(row -> row[2] == 0, "no collision");
    assertThat(rows.get(1)[0]).as("the bus lane gains").isLessThan(rows.get(0)[0]);
    assertThat(rows.get(2)[1]).as("pedestrians cost time").isGreaterThan(rows.get(1)[1]);
  }

  @Test
  void theReadmeShowsTheGridlockAndItsRealError() throws IOException {
    String readme = Files.readString(Launch.ROOT.resolve("README.md"));
    String scenario = Files.readString(Launch.ROOT.resolve("examples/gridlock.way"));
    String error = Launch.giveway("check", "examples/gridlock.way").out();
    assertThat(readme)
        .contains(scenario.substring(scenario.indexOf("scenario ")))
        .contains(error.substring(0, error.indexOf("\n\n")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gridlock", "forklifts", "plant"})
  void theManualsPictureIsTheOneThatCheckDraws(String name, @TempDir Path folder) {
    Launch.giveway(
        "check", "examples/" + name + ".way", "--svg", folder.resolve("a.svg").toString());
    assertThat(folder.resolve("a.svg"))
        .hasSameTextualContentAs(Launch.ROOT.resolve("docs/images/" + name + ".svg"));
  }

  @Test
  void theManualsMapOfDelaysIsTheOneInItsReport(@TempDir Path folder) throws IOException {
    Launch.giveway("run", "examples/town.way", "--report", folder.resolve("a.html").toString());
    String map = Files.readString(Launch.ROOT.resolve("docs/images/town.svg")).strip();
    assertThat(Files.readString(folder.resolve("a.html")).contains(map)).isTrue();
  }

  @Test
  void theJarKnowsItsVersion() {
    assertThat(Launch.giveway("--version").out()).matches("giveway \\d+\\.\\d+\\.\\d+\\R");
  }
}
