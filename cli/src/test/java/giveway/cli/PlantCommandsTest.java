package giveway.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options, output and status of {@code import} for plants, and of {@code export}. */
class PlantCommandsTest {
  private static final Path DEPOT =
      Path.of(System.getProperty("giveway.root"), "examples/plants/depot.lif.json");

  @TempDir Path folder;

  private Path out() {
    return folder.resolve("plant.way");
  }

  @Test
  void theContentTellsTheFormatAndTheOutputRunsAsItIs() throws IOException {
    Call call =
        Call.giveway(
            "import", Files.copy(DEPOT, folder.resolve("depot.xml")), "-o", out(), "--json");
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.json().get("format").getAsString()).isEqualTo("lif");
    assertThat(call.json().get("points").getAsInt()).isEqualTo(13);
    assertThat(call.first("faults").get("kind").getAsString()).isEqualTo("dead-end");
    assertThat(Call.giveway("check", out(), "--json").json().getAsJsonArray("diagnostics"))
        .isEmpty();
    assertThat(Call.giveway("format", "--check", out()).status()).isZero();
    assertThat(Call.giveway("run", out(), "--json").first("runs").get("jobsDone").getAsInt())
        .isGreaterThan(50);
  }

  @Test
  void anExistingFileNeedsForce() throws IOException {
    Files.writeString(out(), "mine");
    assertThat(Call.giveway("import", DEPOT, "-o", out()).err()).contains("exists. Add --force");
    assertThat(out()).hasContent("mine");
    assertThat(Call.giveway("import", DEPOT, "-o", out(), "--force").out())
        .contains("Faults in the layout:\n  1 dead end");
  }

  @Test
  void optionsOfAnotherFormatAreRefused() throws IOException {
    Path net = Files.writeString(folder.resolve("a.net.xml"), Call.forkNetwork());
    assertThat(Call.giveway("import", DEPOT, "-o", out(), "--junction", "C").err())
        .contains("go with SUMO");
    assertThat(Call.giveway("import", DEPOT, "-o", out(), "--fleet", net).err())
        .contains("go with Open-RMF");
    assertThat(Call.giveway("import", net, "-o", out(), "--fleet", DEPOT).err())
        .contains("goes with Open-RMF");
    assertThat(out()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {"a": 1}          | is in no format that the import knows
      rmf_fleet: {a: 1} | describes an Open-RMF fleet
      {"layouts": []}   | is a LIF layout with no point to drive to
      """)
  void aFileThatIsNoLayoutIsToldApart(String content, String message) throws IOException {
    Call call =
        Call.giveway("import", Files.writeString(folder.resolve("in"), content), "-o", out());
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(message);
  }

  @Test
  void aLayoutThatFailsTheCheckIsExportedOnlyByForce() throws IOException {
    Path lif = folder.resolve("out.json");
    Call.giveway("import", DEPOT, "-o", out());
    assertThat(Call.giveway("export", out(), "--lif", lif).out())
        .contains("13 points", "1 simulation: left out (Shift)");
    Files.delete(lif);
    Files.writeString(out(), Files.readString(out()).replace("link W to M1", "link M1 to W"));
    Call refused = Call.giveway("export", out(), "--lif", lif);
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("[no-route]", "Add --force to export it anyway");
    assertThat(lif).doesNotExist();
    assertThat(Call.giveway("export", out(), "--lif", lif, "--force").status()).isZero();
    assertThat(lif).content().contains("\"lifVersion\": \"1.0.0\"");
  }

  @Test
  void anExportNeedsPointsAndNeverReplacesAScenario() {
    assertThat(
            Call.giveway("export", Call.example("median"), "--lif", folder.resolve("a.json")).err())
        .contains("LIF holds points and links");
    assertThat(Call.giveway("export", Call.example("plant"), "--lif", out()).err())
        .contains("is the name of a scenario");
  }
}
