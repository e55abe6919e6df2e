package giveway.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Answers that were computed by formula or by brute force, through the packaged jar. */
class KnownAnswersTest {
  @ParameterizedTest
  @CsvSource({"gridlock, 4", "median, 4", "triangle, 3", "left-turns, 4", "eight-lanes, 16"})
  void zoneCounts(String example, int zones) {
    Launch regions = Launch.giveway("regions", "examples/" + example + ".way", "--json");
    assertThat(regions.status()).isZero();
    assertThat(regions.list("zones")).hasSize(zones);
  }

  @ParameterizedTest
  @CsvSource({
    "gridlock, 0, -1.40, 0.0001",
    "median, 0, 0.85, 0.0001",
    "triangle, 0, 0.50, 0.002",
    "triangle, 1, -2.50, 0.002",
    "left-turns, 0, 0.27, 0.02",
    "left-turns, 1, -7.97, 0.02"
  })
  void margins(String example, int block, double margin, double tolerance) {
    JsonObject verdict =
        Launch.giveway("check", "examples/" + example + ".way", "--json")
            .list("priorities")
            .get(block);
    assertThat(verdict.get("margin").getAsDouble()).isBetween(margin - tolerance, margin);
    assertThat(verdict.get("feasible").getAsBoolean()).isEqualTo(margin > 0);
    assertThat(verdict.get("cyclic").getAsBoolean()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "gridlock, 14, 14",
    "median, 15, 14",
    "triangle, 7, 6",
    "left-turns, 15, 14",
    "eight-lanes, 16459, 6902",
    "two-crossings, 3, 2"
  })
  void graphCounts(String example, int feasible, int acyclic) {
    assertCounts("examples/" + example + ".way", feasible, acyclic);
  }

  private static void assertCounts(String file, int feasible, int acyclic) {
    JsonObject count = Launch.giveway("enumerate", file, "--count", "--json").json();
    assertThat(count.get("feasible").getAsInt()).isEqualTo(feasible);
    assertThat(count.get("acyclic").getAsInt()).isEqualTo(acyclic);
  }

  @Test
  void theGridlockIsPredictedAndThenHappens() {
    Launch check = Launch.giveway("check", "examples/gridlock.way", "--json");
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.list("priorities").get(0).get("deadlock").toString())
        .isEqualTo("{\"n\":38.6,\"w\":38.6,\"s\":38.6,\"e\":38.6}");
    JsonObject run =
        Launch.giveway("run", "examples/gridlock.way", "--force", "--json").list("runs").get(0);
    assertThat(run.get("outcome").getAsString()).isEqualTo("deadlock");
    assertThat(run.getAsJsonArray("robots"))
        .hasSize(4)
        .allSatisfy(
            robot ->
                assertThat(robot.getAsJsonObject().get("position").getAsDouble())
                    .isBetween(38.57, 38.6));
  }

  @Test
  void theThesissTrafficExperiments() {
    List<JsonObject> runs =
        Launch.giveway("run", "examples/thesis-traffic.way", "--json").list("runs");
    assertThat(runs)
        .hasSize(4)
        .allMatch(
            run ->
                run.get("brakedInside").getAsInt() == 0 && run.get("collisions").getAsInt() == 0);
    assertThat(runs.get(0).get("maxQueue").getAsInt()).isLessThan(50);
    assertThat(runs.get(1).get("maxQueue").getAsInt()).isLessThan(150);
    assertThat(runs.get(2).get("waiting").getAsInt()).isGreaterThan(2000);
    assertThat(runs.get(3).get("maxQueue").getAsInt())
        .isLessThan(runs.get(2).get("waiting").getAsInt() / 3);
  }

  @Test
  void aRealJunction(@TempDir Path folder) throws IOException {
    Path file = Path.of(System.getProperty("giveway.data", ""), "junctions", "heckstrasse.way");
    if (!Files.exists(file)) {
      System.out.println("Skipping the real junction: -Dgiveway.data names no folder that has it.");
    }
    assumeTrue(Files.exists(file));
    List<JsonObject> zones = Launch.giveway("regions", file.toString(), "--json").list("zones");
    assertThat(zones).hasSize(8).filteredOn(zone -> !zone.get("implied").isJsonNull()).hasSize(2);
    assertCounts(file.toString(), 48, 26);
    Path reversed = folder.resolve("reversed.way");
    Files.writeString(
        reversed,
        Files.readString(file)
            .replace("bus > sideLeft", "sideLeft > bus")
            .replace("sideLeft > westLeft", "westLeft > sideLeft westLeft"));
    List<JsonObject> verdicts =
        Launch.giveway("check", file.toString(), reversed.toString(), "--json").list("priorities");
    assertThat(verdicts.get(0).get("margin").getAsDouble()).isCloseTo(2.58, within(0.03));
    assertThat(verdicts.get(1).get("margin").getAsDouble()).isCloseTo(-10.3, within(0.05));
    Launch run = Launch.giveway("run", file.toString());
    assertThat(run.status()).isZero();
    assertThat(run.out()).contains("6 of 6 robots through, 0 collisions, 0 priority violations");
  }
}
