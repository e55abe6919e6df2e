package giveway.cli;

import static giveway.cli.Call.giveway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What each command makes of a file with fleets. */
class FleetCommandsTest {
  private static final Path PLANT = Path.of("src/test/resources/sites/plant.way");

  private static final String CARS =
      """
      path Lane via A, C
      simulation Cars { duration 1 min flow Lift on Lane rate 100 per h }
      """;

  @TempDir Path folder;

  private Path changed(String regex, String replacement) throws IOException {
    return Files.writeString(
        folder.resolve("changed.way"), Files.readString(PLANT).replaceFirst(regex, replacement));
  }

  private static List<JsonObject> list(JsonObject json, String field) {
    return json.getAsJsonArray(field).asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  private static double number(JsonObject json, String field) {
    return json.get(field).getAsDouble();
  }

  @Test
  void theJsonOfARunHasItsJobsAndEachRobotsTimes() {
    JsonObject run = giveway("run", PLANT, "--json").first("runs");
    assertThat(run.keySet())
        .endsWith(
            "stuck",
            "jobsCreated",
            "jobsDone",
            "jobsPerHour",
            "meanWait",
            "meanLead",
            "maxLead",
            "fleet",
            "byFleet");
    assertThat(list(run, "byFleet").stream().mapToDouble(each -> number(each, "jobsDone")).sum())
        .isEqualTo(number(run, "jobsDone"));
    List<JsonObject> robots = list(run, "fleet");
    assertThat(robots)
        .map(each -> each.get("name").getAsString())
        .containsExactly("Lifts.1", "Lifts.2", "Lifts.3", "Tugs.1");
    for (JsonObject robot : robots) {
      assertThat(robot.keySet())
          .containsExactly("name", "jobs", "distance", "driving", "waiting", "working", "idle");
      assertThat(
              Stream.of("driving", "waiting", "working", "idle")
                  .mapToDouble(each -> number(robot, each))
                  .sum())
          .isCloseTo(1200, within(1e-3));
    }
    assertThat(robots.stream().mapToDouble(each -> number(each, "jobs")).sum())
        .isPositive()
        .isEqualTo(number(run, "jobsDone"));
    assertThat(number(run, "jobsPerHour")).isEqualTo(3 * number(run, "jobsDone"));
    assertThat(number(run, "meanLead")).isBetween(number(run, "meanWait"), number(run, "maxLead"));
    assertThat(giveway("run", PLANT).out())
        .startsWith(
            "Shift: completed at 1200.00 s\n  %s of %s jobs done"
                .formatted(run.get("jobsDone"), run.get("jobsCreated")))
        .containsPattern("\n  Tugs.1 +" + robots.get(3).get("jobs") + " ")
        .contains("\n  all Lifts ")
        .doesNotContain("all Tugs");
  }

  @Test
  void aRobotThatStopsForGoodIsNamed() throws IOException {
    Call call =
        giveway(
            "run",
            changed("brake .*", "random braking 0.001 resume 0"),
            "--report",
            folder.resolve("r.html"));
    assertThat(call.status()).isOne();
    assertThat(call.out())
        .startsWith("Shift: deadlock")
        .containsPattern("can never move again:\n  \\w+\\.\\d +stuck after .* m, never resuming");
  }

  @ParameterizedTest
  @ValueSource(strings = {"regions", "enumerate", "optimize", "repair", "graph"})
  void commandsForNamedRobotsPointToRun(String command) {
    Call call = giveway(command, PLANT);
    assertThat(call.status()).isZero();
    assertThat(call.err()).contains("For its fleets, use run.");
  }

  @Test
  void whatCannotWorkOnFleetsSaysWhy() {
    assertThat(giveway("optimize", PLANT, "--simulation", "Shift").err()).contains("use sweep");
    Call infer = giveway("infer", PLANT, "trace.csv", "--json");
    assertThat(infer.status()).isOne();
    assertThat(infer.json().get("error").getAsString()).contains("a fleet's robot has none");
  }

  @Test
  void aFleetWithNoSimulationIsToldWhatItLacks() throws IOException {
    Path file = changed("(?s)simulation .*", "");
    for (Call call : List.of(giveway("run", file), giveway("sweep", file, "--seeds", 1))) {
      assertThat(call.out()).contains("a fleet needs a simulation with 'jobs' or a 'tour'");
    }
  }

  @Test
  void aHomeInTheWayIsDrawnAndCannotBeForced() throws IOException {
    Path file = changed("P1, P2, P3 size n", "P1, E");
    Path svg = folder.resolve("fault.svg");
    assertThat(giveway("check", file, "--svg", svg).out()).contains("[blocked-by-parked]");
    assertThat(svg).content().contains("Lifts.2 at its home, E, leaves", "robot in the way");
    assertThat(giveway("run", file).err()).doesNotContain("--force");
    for (Call call :
        List.of(giveway("run", file, "--force"), giveway("sweep", file, "--seeds", 1, "--force"))) {
      assertThat(call.status()).isOne();
      assertThat(call.err()).contains("--force cannot run this fleet");
    }
  }

  @Test
  void aSweepGivesJobsPerHourAgainstTheSizeAndResumes() throws IOException {
    Path file = changed("rate 50 per h", "always");
    Path csv = folder.resolve("sizes.csv");
    Path page = folder.resolve("sizes.html");
    giveway("sweep", file, "--seeds", 1, "--set", "n=1,3", "--csv", csv);
    Call resumed =
        giveway(
            "sweep",
            file,
            "--seeds",
            2,
            "--set",
            "n=1,3",
            "--csv",
            csv,
            "--report",
            page,
            "--json");
    assertThat(resumed.err()).contains("holds 2 of 4 runs");
    assertThat(resumed.out())
        .isEqualTo(giveway("sweep", file, "--seeds", 2, "--set", "n=1,3", "--json").out());
    JsonObject run = giveway("run", file, "--set", "n=1", "--json").first("runs");
    for (String field :
        List.of("jobsCreated", "jobsDone", "jobsPerHour", "meanWait", "meanLead", "maxLead")) {
      assertThat(resumed.first("runs").get(field)).isNotNull().isEqualTo(run.get(field));
    }
    List<Double> rates =
        list(resumed.json(), "summary").stream()
            .map(each -> number(each.getAsJsonObject("jobsPerHour"), "mean"))
            .toList();
    assertThat(rates.get(1)).isGreaterThan(rates.get(0) + 20);
    assertThat(page)
        .content()
        .contains("Jobs per hour against n", "Mean lead against n", "jobs per h")
        .doesNotContain("Throughput", ">1.5<");
  }

  @Test
  void aLogHasTheColumnsOfJobsOnlyOnceItHasARunOfFleets() throws IOException {
    Path file = changed("\\z", CARS);
    Path csv = folder.resolve("both.csv");
    Call cars =
        giveway("sweep", file, "--seeds", 1, "--simulation", "Cars", "--csv", csv, "--json");
    assertThat(cars.out()).doesNotContain("jobs");
    assertThat(Files.readAllLines(csv).get(0)).endsWith(",throughput,scenario");
    Call both = giveway("sweep", file, "--seeds", 1, "--csv", csv);
    assertThat(both.err()).contains("holds 1 of 2 runs");
    assertThat(both.out()).contains("through per h", "jobs per h");
    List<String> lines = Files.readAllLines(csv);
    assertThat(lines.get(0))
        .endsWith(
            ",throughput,jobsCreated,jobsDone,jobsPerHour,meanWait,meanLead,maxLead,scenario");
    assertThat(lines.get(2)).startsWith("Cars,").contains(",,,,,,,");
    assertThat(
            giveway("sweep", file, "--seeds", 1, "--simulation", "Cars", "--csv", csv, "--json")
                .out())
        .isEqualTo(cars.out());
    assertThat(Files.readAllLines(csv)).containsExactlyInAnyOrderElementsOf(lines);
  }
}
