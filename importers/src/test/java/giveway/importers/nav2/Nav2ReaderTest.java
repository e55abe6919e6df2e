package giveway.importers.nav2;

import static giveway.importers.layout.Layouts.assertAt;
import static giveway.importers.layout.Layouts.edges;
import static giveway.importers.layout.Layouts.model;
import static giveway.importers.layout.Layouts.real;
import static giveway.importers.layout.Layouts.said;
import static giveway.importers.layout.Layouts.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import giveway.importers.ImportException;
import giveway.importers.input.Documents;
import giveway.importers.layout.SourceLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Nav2ReaderTest {
  private final Path folder;

  Nav2ReaderTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private SourceLayout read(String... features) throws IOException {
    String text = "{'features': [\n" + String.join(",\n", features) + "]}";
    return Nav2Reader.read(
        Documents.read(Files.writeString(folder.resolve("g.json"), text.replace('\'', '"'))));
  }

  private static String point(String properties, String coordinates) {
    return "{'properties': {%s}, 'geometry': {'type': 'Point', 'coordinates': [%s]}}"
        .formatted(properties, coordinates);
  }

  private static String line(String properties) {
    return "{'properties': {%s}, 'geometry': {'type': 'MultiLineString'}}".formatted(properties);
  }

  @Test
  void edgesRunStraightBetweenTheirIds() throws IOException {
    SourceLayout layout = Nav2Reader.read(Documents.read(sample("nav2.geojson")));
    assertAt(layout, "2", 10, 8);
    assertThat(edges(layout)).containsExactly("0>1 0.4", "1>2 0.8", "2>3", "3>0", "0>4", "4>0");
    assertThat(model(layout, "Robot").speed()).isEqualTo(0.8);
    assertThat(said(layout))
        .containsOnlyKeys("top-speed", "bent-edges", "routing-costs", "operations", "metadata");
    assertThat(said(layout).get("metadata")).endsWith("(class; penalty)");
  }

  @Test
  void theLastNodeWithAnIdCounts() throws IOException {
    SourceLayout layout =
        read(
            line("'id': 9, 'startid': 1.0, 'endid': '007'"),
            point("'id': 1", "1, 1"),
            point("'id': '007'", "0, 0"),
            point("'id': 1", "5, 6, 0"));
    assertAt(layout, "1", 5, 6);
    assertThat(edges(layout)).containsExactly("1>007");
    assertThat(said(layout)).containsOnlyKeys("repeated-nodes");
  }

  @Test
  void otherFramesAndFeaturesAreSaid() throws IOException {
    SourceLayout layout =
        read(
            point("'id': 1", "0, 0"),
            point("'id': 2, 'frame': 'hall'", "1, 0"),
            line("'startid': 1, 'endid': 2"),
            "{'geometry': {'type': 'Polygon'}}",
            "{'geometry': null}");
    assertThat(said(layout).get("frames")).endsWith("(map; hall)");
    assertThat(said(layout).get("other-features")).startsWith("2 features");
  }

  @ParameterizedTest
  @CsvSource({
    "80, 0, 1>2 0.4",
    "0.8, 0, 1>2 0.4",
    "100, 0, 1>2",
    "0, 0, 1>2",
    "80, 0.3, 1>2 0.3",
    "50, 2, 1>2 2",
    "-5, -1, 1>2"
  })
  void aPercentageNeverCutsTheAbsoluteLimitBesideIt(String relative, String absolute, String edge)
      throws IOException {
    String metadata =
        "'metadata': {'speed_limit': %s, 'abs_speed_limit': %s}".formatted(relative, absolute);
    assertThat(
            edges(
                read(
                    point("'id': 1", "0, 0"),
                    point("'id': 2", "1, 0"),
                    line("'startid': 1, 'endid': 2, " + metadata))))
        .containsExactly(edge);
  }

  @Test
  void badInputNamesThePlaceAndTheCause() {
    assertThatThrownBy(() -> read(point("'id': 1", "0, 0"), line("'startid': 1")))
        .isInstanceOf(ImportException.class)
        .hasMessageEndingWith("g.json:3: 'properties' has no 'endid'.");
    assertThatThrownBy(() -> read(point("'id': 1", "0")))
        .hasMessageContaining("g.json:2: 'coordinates' has 1 item");
    assertThatThrownBy(() -> read(point("'id': 1", "0, 0"))).hasMessageContaining("has no edge");
  }

  @Test
  void realGraphsAreReadWhole() throws IOException {
    int edges = 0;
    for (String name : List.of("aws", "depot", "turtlebot3")) {
      SourceLayout layout =
          Nav2Reader.read(Documents.read(real("nav2/" + name + "_graph.geojson")));
      assertThat(said(layout)).doesNotContainKeys("other-fields", "other-features", "frames");
      edges += layout.edges().size();
    }
    assertThat(edges).isEqualTo(227);
  }
}
