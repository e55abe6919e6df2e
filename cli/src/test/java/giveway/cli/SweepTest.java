package giveway.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  private static final Path MEDIAN = Call.example("noisy-median");

  @TempDir Path folder;

  private static Call sweep(Object... more) {
    return Call.giveway(Stream.concat(Stream.of("sweep", MEDIAN), Stream.of(more)).toArray());
  }

  @Test
  void eachRowIsTheRunWithThatSeedAndValue() {
    JsonArray runs =
        sweep("--seeds", 3, "--set", "error=10,40 cm", "--json").json().getAsJsonArray("runs");
    assertThat(runs).hasSize(6);
    JsonObject row = runs.get(4).getAsJsonObject();
    assertThat(row.get("seed").getAsInt()).isEqualTo(2);
    assertThat(row.getAsJsonObject("settings").get("error").getAsDouble()).isEqualTo(0.4);
    JsonObject alone =
        Call.giveway("run", MEDIAN, "--seed", 2, "--set", "error=0.4", "--json").first("runs");
    row.remove("settings");
    assertThat(alone.asMap()).containsAllEntriesOf(row.asMap());
    assertThat(runs.get(1).getAsJsonObject().get("meanDelay")).isNotEqualTo(row.get("meanDelay"));
  }

  @Test
  void theIntervalIsStudents() {
    Call call = sweep("--seeds", 5, "--json");
    double[] delays =
        call.json().getAsJsonArray("runs").asList().stream()
            .mapToDouble(run -> run.getAsJsonObject().get("meanDelay").getAsDouble())
            .toArray();
    double mean = Arrays.stream(delays).average().orElseThrow();
    double variance = Arrays.stream(delays).map(x -> (x - mean) * (x - mean)).sum() / 4;
    JsonObject estimate = call.first("summary").getAsJsonObject("meanDelay");
    assertThat(estimate.get("mean").getAsDouble()).isCloseTo(mean, within(1e-6));
    assertThat(estimate.get("halfWidth").getAsDouble())
        .isCloseTo(2.776445 * Math.sqrt(variance / 5), within(1e-5));
  }

  @Test
  void threadsBreaksAndSplitsChangeNoByte() throws IOException {
    Path whole = folder.resolve("whole.csv");
    Call one = sweep("--seeds", 12, "--set", "error=0.2,0.4", "--threads", 1, "--csv", whole);
    String rows = Files.readString(whole);
    assertThat(rows.lines())
        .hasSize(25)
        .first()
        .asString()
        .startsWith("simulation,seed,error,outcome,time,");

    Path torn = folder.resolve("torn.csv");
    Files.writeString(torn, rows.substring(0, rows.length() / 2));
    Call resumed = sweep("--seeds", 12, "--set", "error=0.2,0.4", "--threads", 5, "--csv", torn);
    assertThat(resumed.err()).containsPattern("holds 1\\d of 24 runs already");
    assertThat(resumed.out()).isEqualTo(one.out());
    assertThat(Files.readString(torn)).isEqualTo(rows);

    sweep("--seeds", "7..12", "--set", "error=0.2,0.4", "--csv", folder.resolve("b.csv"));
    sweep("--seeds", "1..6", "--set", "error=0.2,0.4", "--csv", folder.resolve("a.csv"));
    Path joined = folder.resolve("joined.csv");
    Files.writeString(
        joined,
        Files.readString(folder.resolve("b.csv")) + Files.readString(folder.resolve("a.csv")));
    Call merged = sweep("--seeds", 12, "--set", "error=0.2,0.4", "--csv", joined);
    assertThat(merged.err()).contains("holds 24 of 24");
    assertThat(merged.out()).isEqualTo(one.out());
    assertThat(Files.readString(joined)).isEqualTo(rows);
  }

  @Test
  void aFileThatHoldsSomethingElseIsLeftAlone() throws IOException {
    Path csv = folder.resolve("rows.csv");
    sweep("--seeds", 2, "--csv", csv);
    String rows = Files.readString(csv);
    Call other = sweep("--seeds", 2, "--noise", "worst", "--csv", csv);
    assertThat(other.status()).isEqualTo(2);
    assertThat(other.err()).contains("line 2 comes from another scenario");
    assertThat(Files.readString(csv)).isEqualTo(rows);
    Files.writeString(csv, "my notes");
    assertThat(sweep("--seeds", 2, "--csv", csv).status()).isEqualTo(2);
    assertThat(csv).hasContent("my notes");
  }

  @Test
  void aFailingRunPrintsTheCommandThatRepeatsIt() {
    Call call = sweep("--seeds", "3..3", "--set", "spacing=4m,9m", "--force");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out())
        .contains("1 run of 2 failed.")
        .endsWith(" --simulation Trouble --seed 3 --set spacing=4m --force\n");
    Call again =
        Call.giveway(
            "run",
            MEDIAN,
            "--simulation",
            "Trouble",
            "--seed",
            3,
            "--set",
            "spacing=4m",
            "--force");
    assertThat(again.out()).startsWith("Trouble: deadlock");
  }

  @Test
  void aRunThatALimitStopsHasFailedAndTheOthersRun() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("long.way"),
            """
            scenario Long
            let pause = 1 s
            model Car { shape circle diameter 1 m  speed 9 m/s  acceleration 2 m/s^2  braking 4 m/s^2 }
            path P from (0, 0) to (50, 0)
            robot a: Car on P
            simulation S { brake a from 0 s for pause }
            """);
    Call call = Call.giveway("sweep", file, "--seeds", 2, "--set", "pause=9000000,1");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).containsOnlyOnce("more than 20 million steps");
    assertThat(call.out())
        .startsWith("2 runs")
        .contains("2 runs of 4 failed.")
        .endsWith(" --seed 2 --set 'pause=9000000 s'\n");
    JsonObject json =
        Call.giveway("sweep", file, "--seeds", 2, "--set", "pause=9000000", "--json").json();
    assertThat(json.getAsJsonArray("stopped")).hasSize(2);
    assertThat(json.getAsJsonArray("diagnostics").toString()).contains("\"limit\"");
  }

  @Test
  void aValueWithErrorsIsReportedAndTheOthersRun() {
    Call call = sweep("--seeds", 2, "--set", "spacing=4,9");
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.err()).contains("With spacing=4 m:").contains("[infeasible-cycle]");
    assertThat(call.out()).startsWith("2 runs").contains("9 m");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      --set   | speed=3       | There is no 'let' named speed. The file has spacing and error.
      --set   | error=3 s     | '3 s' is a time, but error is a length.
      --set   | error=1,,2    | '' is not a value
      --set   | error=wide    | 'wide' is not a value
      --set   | error=1 yard  | 'yard' is not a unit.
      --set   | error=1m,100cm | '100cm' is given twice.
      --set   | error         | Write the name of a 'let'
      --set   | error=1 m let x = 2 | is not a value
      --threads | 0           | from 1 to 1024
      """)
  void wrongOptionsAreExplained(String option, String value, String message) {
    Call call = sweep("--seeds", 2, option, value);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "5..2", "many", "2000000"})
  void wrongSeedsAreRefused(String seeds) {
    assertThat(sweep("--seeds", seeds).status()).isEqualTo(2);
  }
}
