package giveway.importers.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import giveway.importers.lif.LifExport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The layouts of other authors, which are not part of the project. */
class RealLayoutsTest {
  private static final Pattern TOO_SMALL =
      Pattern.compile("example-(01|05|09|19).json|continua-example.json|PlantModelV7.sample.xml");

  @TempDir private Path scratch;

  static Path folder() {
    String data = System.getProperty("giveway.data", "");
    assumeTrue(
        !data.isEmpty() && Files.isDirectory(Path.of(data, "layouts")),
        "Skipped: -Dgiveway.data names no folder with real layouts.");
    return Path.of(data, "layouts");
  }

  private static List<Path> files(String pattern) throws IOException {
    try (Stream<Path> all = Files.walk(folder())) {
      return all.filter(file -> file.getFileName().toString().matches(pattern)).sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource({"opentcs, 5", "lif, 22", "rmf, 4", "nav2, 3"})
  void eachImportsRunsAndComesBackFromLif(String format, int count) throws IOException {
    List<Path> layouts =
        files("(?!.*(schema|_config)).*\\.(xml|json|geojson|yaml)").stream()
            .filter(file -> file.startsWith(folder().resolve(format)))
            .toList();
    assertThat(layouts).hasSize(count);
    for (Path file : layouts) {
      String name = file.getFileName().toString();
      ImportedPlant plant =
          PlantFile.of(file)
              .orElseThrow()
              .scenario(files(name.replaceFirst("\\..*", "") + "-.*_config.yaml"), "Plant");
      assertThat(plant.robots() == 0).as(name).isEqualTo(TOO_SMALL.matcher(name).matches());
      if (plant.robots() > 0) {
        Sketch.run(plant, name.matches("Demo-01-v7.*|airport.*") ? "8 h" : "1 h");
      }
      String lif = LifExport.of(plant.regions().scenario(), Instant.EPOCH).text();
      assertThat(LifTest.breaches(lif)).as(name).isEmpty();
      ImportedPlant back =
          PlantFile.of(Files.writeString(scratch.resolve("out.json"), lif))
              .orElseThrow()
              .scenario(List.of(), "Plant");
      assertThat(LifTest.facts(back.regions().scenario()))
          .as(name)
          .containsExactlyInAnyOrderElementsOf(LifTest.facts(plant.regions().scenario()));
    }
  }
}
