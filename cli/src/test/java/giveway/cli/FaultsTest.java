package giveway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scenarios that once broke a promise, each with its right result. */
class FaultsTest {
  private static Path file(String name) {
    return Path.of("src/test/resources/faults", name + ".way");
  }

  private static JsonObject completed(String name, Object... options) {
    Call call =
        Call.giveway(
            Stream.concat(Stream.of("run", file(name), "--json"), Stream.of(options)).toArray());
    assertThat(call.status()).as(call.out()).isZero();
    return call.first("runs");
  }

  private static double number(JsonObject json, String field) {
    return json.get(field).getAsDouble();
  }

  private static JsonObject item(JsonObject json, String list, int index) {
    return json.getAsJsonArray(list).get(index).getAsJsonObject();
  }

  @ParameterizedTest
  @CsvSource({
    "ghost-collision, 2, 24",
    "short-branch, 3, 23",
    "parked-touch, 2, 5",
    "park-stall, 1, 12",
    "park-stall-limit, 1, 15",
    "park-crawl, 1, 12.5",
    "blind-entry, 16, 200",
    "turns-that-tie, 5, 12"
  })
  void allGetThroughInTimeWithNoCollision(String name, int robots, double time) {
    JsonObject run = completed(name);
    assertThat(number(run, "exited")).isEqualTo(robots);
    assertThat(number(run, "collisions")).isZero();
    assertThat(number(run, "time")).isLessThanOrEqualTo(time);
  }

  @Test
  void aNoisyRobotParksAsNearAsItsSensorsAllowWhateverTheSeed() {
    for (int seed = 1; seed <= 8; seed++) {
      JsonObject run = completed("park-crawl", "--seed", seed);
      assertThat(number(run, "time")).isBetween(10.0, 12.5);
      assertThat(number(item(run, "robots", 0), "position")).isBetween(10 - 0.2 - 0.01, 10.0);
    }
  }

  @Test
  void aShortBranchHoldsUpNobody() {
    JsonObject run = completed("short-branch-hidden");
    assertThat(number(run, "exited")).isGreaterThan(number(run, "arrived") - 5);
    assertThat(number(run, "maxDelay")).isLessThan(5);
  }

  @Test
  void aCarIsServedWithinAFewCyclesOfASignal() {
    JsonObject north = item(completed("signal-starves"), "paths", 1);
    assertThat(number(north, "exited")).isEqualTo(1);
    assertThat(number(north, "maxDelay")).isLessThan(3 * 38);
  }

  @Test
  void theDefaultIsNoWorseThanExactInALongAisle() {
    JsonObject usual = completed("long-aisle", "--simulation", "Default");
    JsonObject exact = completed("long-aisle", "--simulation", "Exact");
    assertThat(number(usual, "exited")).isGreaterThanOrEqualTo(number(exact, "exited"));
    assertThat(number(usual, "meanDelay")).isLessThanOrEqualTo(number(exact, "meanDelay"));
  }

  @Test
  void robotsOffTheSceneWaitEvenWithNoEntryLine() {
    JsonObject run = completed("ring");
    // The ring has room for 157 cars, and no more than that can be under way.
    assertThat(number(run, "arrived") - number(run, "exited") - number(run, "waiting"))
        .isBetween(0.0, 157.0);
  }

  @Test
  void aRobotThatTrafficIgnoresGetsAWarning() {
    assertThat(Call.giveway("check", file("idle-in-traffic")).out())
        .contains("warning: idle takes no part in any run. [no-effect]");
  }

  @Test
  void aRobotAtTheEndOfItsPathStandsParked(@TempDir Path folder) throws IOException {
    Call forced = Call.giveway("run", file("starts-parked"), "--force", "--json");
    assertThat(forced.first("diagnostics").get("code").getAsString())
        .isEqualTo("blocked-by-parked");
    assertThat(number(item(forced.first("runs"), "robots", 0), "exitTime")).isZero();
    JsonObject stuck = item(forced.first("runs"), "stuck", 0);
    assertThat(stuck.get("waitsFor").getAsString()).isEqualTo("idle");
    assertThat(number(stuck, "position")).isBetween(14.1, 14.15);

    Path clear =
        Files.writeString(
            folder.resolve("clear.way"),
            Files.readString(file("starts-parked"))
                .replace("(15, -5) to (15, 0)", "(15, -5.85) to (15, -0.85)"));
    for (String command : List.of("check", "run", "optimize", "enumerate", "repair")) {
      assertThat(Call.giveway(command, clear).status()).as(command).isZero();
    }
  }
}
