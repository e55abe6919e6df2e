package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** What users wrote and stored with the first release still works. The fixtures have a README. */
class ReleaseTest {
  private static final Path FIXTURES = Launch.ROOT.resolve("examples/src/test/resources/release-1");

  @TempDir static Path copy;

  @BeforeAll
  static void copyTheFixtures() throws IOException {
    try (Stream<Path> all = Files.walk(FIXTURES)) {
      for (Path each : all.skip(1).toList()) {
        Files.copy(each, copy.resolve(FIXTURES.relativize(each).toString()));
      }
    }
  }

  private static Launch giveway(String command) {
    return Launch.givewayIn(copy, command.split(" ", -1));
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "/release-1/commands.txt", delimiter = '|')
  void aCommandStillPrintsItsFields(String name, String pinned, int status, String command)
      throws IOException {
    Launch now = giveway(command + " --json");
    assertThat(now.status()).as(now.err()).isEqualTo(status);
    JsonElement then =
        JsonParser.parseString(Files.readString(copy.resolve("json/" + name + ".json")));
    assertKeeps(name, then, now.json(), pinned.equals("values"));
  }

  /** Fields may be added, and a message may be worded anew. */
  private static void assertKeeps(String place, JsonElement then, JsonElement now, boolean values) {
    assertThat(now).as(place).isNotNull().hasSameClassAs(then);
    if (then.isJsonObject()) {
      then.getAsJsonObject()
          .asMap()
          .forEach(
              (field, value) ->
                  assertKeeps(
                      place + "." + field,
                      value,
                      now.getAsJsonObject().get(field),
                      values && !field.equals("message")));
    } else if (then.isJsonArray()) {
      List<JsonElement> before = then.getAsJsonArray().asList();
      List<JsonElement> after = now.getAsJsonArray().asList();
      int compared = values ? before.size() : Math.min(1, before.size());
      assertThat(after).as(place).hasSizeBetween(compared, values ? compared : Integer.MAX_VALUE);
      for (int i = 0; i < compared; i++) {
        assertKeeps(place + "[" + i + "]", before.get(i), after.get(i), values);
      }
    } else if (then.isJsonPrimitive()) {
      boolean number = then.getAsJsonPrimitive().isNumber();
      assertThat(now.getAsJsonPrimitive().isNumber()).as(place).isEqualTo(number);
      if (values && number) {
        assertThat(now.getAsDouble()).as(place).isCloseTo(then.getAsDouble(), within(1e-4));
      } else if (values) {
        assertThat(now).as(place).isEqualTo(then);
      }
    }
  }

  @Test
  void everyOptionIsStillThere() throws IOException {
    for (String line : Files.readAllLines(copy.resolve("options.txt"))) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(giveway(words.get(0) + " --help").out().split("[\\s,=\\[\\]]+", -1))
          .as(words.get(0))
          .containsAll(words);
    }
  }

  @Test
  void everyScenarioThatRanStillDoes() {
    for (String name :
        List.of("every-word", "imported", "aisle", "median", "rush-hour", "two-crossings")) {
      Launch run = giveway("run scenarios/" + name + ".way");
      assertThat(run.status()).as(name + ": " + run.err()).isZero();
    }
  }

  @Test
  void aTraceIsWrittenAsItWas() {
    giveway("run scenarios/every-word.way --simulation Steady --trace again.csv");
    assertThat(copy.resolve("again.csv")).hasSameTextualContentAs(copy.resolve("trace.csv"));
  }

  @Test
  void aHalfFinishedSweepResumesAndRunsNoRowTwice() throws IOException {
    // No run has a delay of 99 s, so that row shows whether it was kept.
    String delay = Files.readAllLines(copy.resolve("sweep-half.csv")).get(1).split(",", -1)[12];
    Path half = copy.resolve("sweep-half.csv");
    Files.writeString(half, Files.readString(half).replace("," + delay + ",", ",99,"));
    Launch sweep =
        giveway(
            "sweep scenarios/every-word.way --simulation Lights --seeds 4 --set lane=3.5,4 --csv sweep-half.csv");
    assertThat(sweep.status()).as(sweep.err()).isZero();
    assertThat(half)
        .hasContent(
            Files.readString(copy.resolve("sweep-whole.csv")).replace("," + delay + ",", ",99,"));
  }

  @Test
  void generatedCodeAndAProgramOnTheThreeLayersStillCompileAndRun() throws IOException {
    String classpath =
        giveway("classpath").out().strip() + File.pathSeparator + copy.resolve("java");
    Stream<String> sources =
        Stream.of("EveryWord", "Tour", "ThreeLayers")
            .map(name -> copy.resolve("java/" + name + ".java").toString());
    String[] arguments =
        Stream.concat(Stream.of("-encoding", "UTF-8", "-cp", classpath), sources)
            .toArray(String[]::new);
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    for (String program : List.of("Tour", "ThreeLayers")) {
      assertThat(Launch.java(Stream.of("-cp", classpath, program)).out())
          .isEqualToNormalizingNewlines(Files.readString(copy.resolve("java/" + program + ".out")));
    }
  }

  /** ApiTest holds the code to today's list, and this holds that list to the released one. */
  @Test
  void nothingHasLeftTheApi() throws IOException {
    assertThat(members(Launch.ROOT.resolve("docs/api.txt")))
        .containsAll(members(copy.resolve("api.txt")));
  }

  private static List<String> members(Path list) throws IOException {
    List<String> members = new ArrayList<>();
    String type = "";
    for (String line : Files.readAllLines(list)) {
      type = line.startsWith(" ") ? type : line;
      members.add(type + line);
    }
    return members;
  }
}
