package giveway.cli;

import static giveway.cli.Call.example;
import static giveway.cli.Call.giveway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  @TempDir private Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.way"), text);
  }

  @Test
  void anErrorShowsItsPlaceItsLineAndAMarker() throws IOException {
    Path file = file("scenario S\r\n\tlet x = 3 m + 4\r\n");
    Call check = giveway("check", file);
    assertThat(check.status()).isEqualTo(1);
    assertThat(check.out().replace(file.toString(), "a.way"))
        .isEqualTo(
            """
            a.way:2:16: error: 4 needs a unit: it is a length. Write '4 m'. [unit]
              2 |  let x = 3 m + 4
                |                ^

            a.way: 1 error
            """);
  }

  @Test
  void checkHasItsJsonFields() {
    Call check = giveway("check", example("gridlock"), example("tour"), "--json");
    assertThat(check.first("diagnostics").keySet())
        .contains("file", "line", "column", "severity", "code", "message");
    assertThat(check.first("priorities").get("cycle").toString())
        .isEqualTo("[\"w\",\"n\",\"e\",\"s\"]");
    JsonObject acyclic = check.json().getAsJsonArray("priorities").get(1).getAsJsonObject();
    assertThat(acyclic.get("margin").isJsonNull()).isTrue();
    assertThat(acyclic.get("feasible").getAsBoolean()).isTrue();
  }

  @Test
  void regionsHasItsJsonFields() {
    assertThat(giveway("regions", example("gridlock"), "--json").first("zones").toString())
        .startsWith(
            "{\"first\":\"n\",\"second\":\"w\",\"zone\":1,\"firstFrom\":38.6,\"firstTo\":44.9,"
                + "\"secondFrom\":35.1,\"secondTo\":41.4");
  }

  @Test
  void runRefusesInfeasiblePrioritiesUnlessForced() {
    Call refused = giveway("run", example("gridlock"), "--json");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("infeasible-cycle", "--force");
    assertThat(refused.json().getAsJsonArray("runs")).isEmpty();
    Call forced = giveway("run", example("gridlock"), "--force");
    assertThat(forced.status()).isEqualTo(1);
    assertThat(forced.out()).contains("deadlock", "stuck at 38.59 m, waiting for w");
  }

  @Test
  void forceDoesNotRunAConflictWithoutAnOrder() {
    Call run = giveway("run", example("eight-lanes"), "--force");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("missing-priority");
  }

  @Test
  void aRunRepeatsForItsSeed() {
    String first = giveway("run", example("tour"), "--json").out();
    assertThat(giveway("run", example("tour"), "--json", "--seed", 7).out()).isEqualTo(first);
    assertThat(giveway("run", example("tour"), "--seed", 8).out())
        .isNotEqualTo(giveway("run", example("tour")).out());
  }

  @Test
  void aTraceHasARowForEachUpdate() throws IOException {
    Path trace = folder.resolve("out/trace.csv");
    JsonObject run =
        giveway("run", example("median"), "--simulation", "Nominal", "--trace", trace, "--json")
            .first("runs");
    assertThat(run.keySet())
        .contains(
            "simulation",
            "outcome",
            "time",
            "updates",
            "arrived",
            "exited",
            "waiting",
            "collisions",
            "priorityViolations",
            "meanDelay",
            "maxDelay");
    assertThat(Files.readAllLines(trace))
        .hasSize(1 + run.get("updates").getAsInt())
        .startsWith(
            "time,robot,model,path,position,speed,x,y,heading",
            "0.000000,n,Car,North,0.000000,0.000000,4.000000,-40.000000,90.000000")
        .contains("1.000000,w,Car,West,1.300000,2.600000,38.700000,4.000000,180.000000");
  }

  @Test
  void wrongUsageAndUnreadableFilesExitWithTwo() {
    Path median = example("median");
    for (Call call :
        List.of(
            giveway(),
            giveway("chekc", median),
            giveway("run"),
            giveway("run", median, "--seed", "x"),
            giveway("run", median, "--simulation", "Nope"),
            giveway("run", median, "--trace", folder.resolve("two-runs.csv")),
            giveway("run", example("tour"), "--trace", folder),
            giveway("run", example("tour"), "--trace", folder.resolve("mine.way")),
            giveway("generate", median, "-o", folder, "--package", "a.class"),
            giveway("check", folder.resolve("missing.way")),
            giveway("check", folder))) {
      assertThat(call.status()).as(call.err()).isEqualTo(2);
      assertThat(call.out()).isEmpty();
      assertThat(call.err()).isNotEmpty().doesNotContain("Exception");
    }
  }

  @Test
  void generateReplacesItsOwnFileButNotTheUsers() throws IOException {
    assertThat(giveway("generate", example("median"), "-o", folder).status()).isZero();
    assertThat(giveway("generate", example("median"), "-o", folder).status()).isZero();
    Files.writeString(folder.resolve("Median.java"), "class Median {}");
    assertThat(giveway("generate", example("median"), "-o", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("Median.java")).hasContent("class Median {}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "windows-1252"})
  void theEncodingDoesNotMatter(String encoding) throws IOException {
    String text = Files.readString(example("tour")).replace("courier", "rué").replace(" deg", "°");
    String expected = giveway("run", file(text)).out();
    Path file = Files.writeString(folder.resolve("b.way"), text, Charset.forName(encoding));
    assertThat(giveway("run", file).out()).isEqualTo(expected).contains("rué");
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = file("old");
    assertThatThrownBy(
            () ->
                TextFiles.write(
                    file,
                    out -> {
                      out.write("half");
                      throw new IOException("No space left on device");
                    }))
        .hasMessageContaining("no space left");
    assertThat(file).hasContent("old");
  }
}
