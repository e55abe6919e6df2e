package giveway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Layouts with several junctions, each with the delay that it must stay within. */
class SitesTest {
  private static Path file(String name) {
    return Path.of("src/test/resources/sites", name + ".way");
  }

  private static JsonObject run(Path file, String simulation) {
    Call call = Call.giveway("run", file, "--simulation", simulation, "--json");
    assertThat(call.status()).as(call.out()).isZero();
    return call.first("runs");
  }

  private static double number(JsonObject json, String field) {
    return json.get(field).getAsDouble();
  }

  @ParameterizedTest
  @CsvSource({
    "two-junctions, S, 2, 1",
    "grid3, S, 9, 0.5",
    "grid5, S, 25, 2.5",
    "one-way-grid, S, 36, 5",
    "self-crossing, Many, 1, 3",
    "ring, S, 1, 5",
    "passing-bay, Bay, 2, 25",
    "passing-bay, Plain, 1, 50"
  })
  void eachCarriesItsLoad(String name, String simulation, int junctions, double delay) {
    JsonObject run = run(file(name), simulation);
    assertThat(number(run, "exited")).isGreaterThan(0.95 * number(run, "arrived"));
    assertThat(number(run, "meanDelay")).isLessThan(delay);
    assertThat(run.getAsJsonArray("junctions")).hasSize(junctions);
    double lost = 0;
    for (JsonElement each : run.getAsJsonArray("junctions")) {
      lost +=
          number(each.getAsJsonObject(), "arrived") * number(each.getAsJsonObject(), "meanDelay");
    }
    assertThat(lost / number(run, "arrived")).isCloseTo(number(run, "meanDelay"), within(0.01));
  }

  @Test
  void aBaySavesAThirdOfTheDelay() {
    assertThat(number(run(file("passing-bay"), "Bay"), "meanDelay"))
        .isLessThan(number(run(file("passing-bay"), "Plain"), "meanDelay") * 2 / 3);
  }

  @Test
  void twoRobotsDriveTwentyLapsUnderPrioritiesOrAController(@TempDir Path folder)
      throws IOException {
    Path both = folder.resolve("laps.way");
    Files.writeString(
        both,
        Files.readString(file("twenty-laps"))
            + "simulation Written { priorities P }\nsimulation Controlled { controller { } }\n");
    for (String simulation : new String[] {"Written", "Controlled"}) {
      JsonObject run = run(both, simulation);
      assertThat(number(run, "exited")).isEqualTo(2);
      // Twenty laps at 1.5 m/s, and the time lost in reaching that speed.
      assertThat(number(run, "time")).isCloseTo(20 * 2 * Math.PI * 8 / 1.5 + 1.25, within(0.2));
    }
  }

  @Test
  void theReportMapsEachJunction(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("report.html");
    Call call = Call.giveway("run", file("two-junctions"), "--report", page);
    assertThat(call.out()).containsPattern("J2 +\\(300.0, 0.0\\)");
    assertThat(Files.readString(page)).contains("Where time is lost", "<title>J2: ");
  }
}
