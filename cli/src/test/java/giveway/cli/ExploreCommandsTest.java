package giveway.cli;

import static giveway.cli.Call.example;
import static giveway.cli.Call.giveway;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExploreCommandsTest {
  @TempDir private Path folder;

  /** The example with its own priorities and simulations replaced. */
  private Path pasted(String example, String blocks) throws IOException {
    String text = Files.readString(example(example));
    return Files.writeString(
        folder.resolve("a.way"), text.substring(0, text.indexOf("\npriorities")) + blocks);
  }

  @Test
  void enumeratedBlocksCanBePasted() throws IOException {
    Call check =
        giveway("check", pasted("median", giveway("enumerate", example("median")).out()), "--json");
    assertThat(check.status()).isZero();
    assertThat(check.json().getAsJsonArray("priorities")).hasSize(15);
    JsonObject listed = giveway("enumerate", example("median"), "--json").json();
    assertThat(listed.getAsJsonArray("graphs")).hasSize(15);
    assertThat(listed.get("partial").getAsBoolean()).isFalse();
  }

  @Test
  void aLimitIsSaid() {
    assertThat(giveway("enumerate", example("eight-lanes"), "--count", "--limit", 5).out())
        .startsWith("At least 5 feasible graphs")
        .contains("partial: stopped at --limit");
    assertThat(giveway("enumerate", example("eight-lanes"), "--time-limit", "0s").out())
        .contains("partial: stopped at the time limit");
  }

  @Test
  void theOptimumCostsWhatARunOfItCosts() throws IOException {
    JsonObject best = giveway("optimize", example("gridlock"), "--json").json();
    assertThat(best.get("optimal").getAsBoolean()).isTrue();
    JsonObject run =
        giveway("run", pasted("gridlock", best.get("priorities").getAsString()), "--json")
            .first("runs");
    assertThat(4 * run.get("meanDelay").getAsDouble())
        .isCloseTo(best.get("cost").getAsDouble(), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gridlock", "parked", "left-turns"})
  void aRepairedFileRuns(String example) throws IOException {
    String blocks = giveway("repair", example(example)).out();
    assertThat(blocks).containsOnlyOnce("// Reversed");
    assertThat(giveway("run", pasted(example, blocks)).status()).isZero();
  }

  @Test
  void repairSaysWhatItRemoves() throws IOException {
    assertThat(
            giveway("repair", pasted("gridlock", "priorities P { order n, w, s, e  w > n  n > s }"))
                .out())
        .contains("// Removed: w > n\n", "// Removed: n > s, which is needless\n")
        .doesNotContain("Added");
  }

  @Test
  void inferGivesThePrioritiesOfATraceOrItsCollisions() throws IOException {
    Path trace = folder.resolve("trace.csv");
    giveway("run", example("two-crossings"), "--trace", trace);
    assertThat(giveway("infer", example("two-crossings"), trace).out())
        .isEqualTo(
            "// No collisions.\npriorities Induced {\n  a > b in zone 1\n  b > a in zone 1\n}\n");
    Files.writeString(trace, "time,robot,position\n0,a,0\n0,b,0\n5,a,14\n5,b,6\n");
    Call crash = giveway("infer", example("two-crossings"), trace, "--json");
    assertThat(crash.status()).isEqualTo(1);
    assertThat(crash.first("collisions").get("second").getAsString()).isEqualTo("b");
    assertThat(giveway("infer", example("median"), trace).status()).isEqualTo(2);
  }

  @Test
  void formatKeepsTheEncodingAndLeavesBrokenFilesAlone() throws IOException {
    Charset utf16 = Charset.forName("x-UTF-16LE-BOM");
    Path file = Files.writeString(folder.resolve("a.way"), "scenario  Rué\r\nlet a=1", utf16);
    assertThat(giveway("format", "--check", file).status()).isEqualTo(1);
    assertThat(giveway("format", file).status()).isZero();
    assertThat(file).hasBinaryContent("scenario Rué\r\nlet a = 1\r\n".getBytes(utf16));
    assertThat(giveway("format", "--check", file).status()).isZero();
    Files.writeString(file, "scenario  S let");
    assertThat(giveway("format", file).err()).contains("[syntax]");
    assertThat(file).hasContent("scenario  S let");
  }

  @Test
  void graphPrintsDot() {
    assertThat(giveway("graph", example("tour")).out())
        .contains("digraph", "\"turning\" -> \"behind\" [ style=\"dashed\" ];");
    assertThat(giveway("graph", example("two-crossings")).out()).contains("label=\"zone 1\"");
  }
}
