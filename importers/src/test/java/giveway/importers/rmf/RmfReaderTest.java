package giveway.importers.rmf;

import static giveway.importers.layout.Layouts.assertAt;
import static giveway.importers.layout.Layouts.edges;
import static giveway.importers.layout.Layouts.model;
import static giveway.importers.layout.Layouts.node;
import static giveway.importers.layout.Layouts.real;
import static giveway.importers.layout.Layouts.said;
import static giveway.importers.layout.Layouts.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Shape;
import giveway.importers.ImportException;
import giveway.importers.input.Documents;
import giveway.importers.input.Value;
import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Vehicle;
import giveway.scenario.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RmfReaderTest {
  private static final String TWO_GRAPHS =
      """
      coordinate_system: cartesian_meters
      levels:
        L1:
          vertices: [[0, 0, 0, a], [5, 0, 0, both], [9, 3, 0, b]]
          lanes: [[0, 1, {graph_idx: [2, 0]}], [1, 2, {graph_idx: [2, 3]}]]
      """;

  private final Path folder;

  RmfReaderTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static SourceLayout read(Path file, Path... fleets) throws IOException {
    List<Value> files = new ArrayList<>();
    for (Path fleet : fleets) {
      files.add(Documents.read(fleet));
    }
    return RmfReader.read(Documents.read(file), files);
  }

  private SourceLayout read(String text, String... fleets) throws IOException {
    Path[] files = new Path[fleets.length];
    for (int i = 0; i < files.length; i++) {
      files[i] = Files.writeString(folder.resolve("fleet" + i + ".yaml"), fleets[i]);
    }
    return read(Files.writeString(folder.resolve("b.yaml"), text), files);
  }

  private static String fleet(String name, String charger, double vicinity) {
    return "rmf_fleet: {name: %s, profile: {footprint: 0.5, vicinity: %s}, robots: {%s1: {charger: %s}}}"
        .formatted(name, vicinity, name, charger);
  }

  private static String oneLane(String system, String from, String to) {
    return "coordinate_system: %s\nlevels: {L1: {vertices: [[%s, 0, a], [%s, 0, b]], lanes: [[0, 1]]}}"
        .formatted(system, from, to);
  }

  @Test
  void measurementsScaleAndFiducialsAlignTheLevels() throws IOException {
    SourceLayout layout = read(sample("rmf.building.yaml"));
    assertAt(layout, "007", 5, -5);
    assertAt(layout, "ward", 5, -5);
    assertAt(layout, "L2/1", 15, -5);
    assertThat(layout.levelNames()).isEqualTo(Map.of(0, "L1", 1, "L2"));
    assertThat(node(layout, "ward").level()).isEqualTo(1);
    assertThat(layout.nodes()).hasSize(9);
  }

  @Test
  void lanesKeepTheirDirectionsAndGraphs() throws IOException {
    SourceLayout layout = read(sample("rmf.building.yaml"), sample("rmf-fleet.yaml"));
    assertThat(edges(layout))
        .startsWith(
            "007>L1/3 0.4 for [carts]",
            "L1/3>desk for [carts]",
            "desk>007 for [carts]",
            "L1/3>plug for [carts]",
            "plug>L1/3 backward for [carts]",
            "cupboard>hall for [Mop]",
            "hall>cupboard for [Mop]");
    assertThat(layout.vehicles())
        .extracting(Vehicle::id, Vehicle::type, Vehicle::home)
        .containsExactly(
            tuple("cart1", "carts", Optional.of("plug")),
            tuple("mop1", "Mop", Optional.of("cupboard")));
    assertThat(layout.parking()).containsExactly("plug", "cupboard");
    assertThat(layout.stops())
        .extracting(stop -> stop.id() + " " + stop.takesLoads())
        .containsExactly("007 true", "desk true", "plug false", "hall true", "lobby true");
    assertThat(said(layout))
        .containsOnlyKeys(
            "named-stations",
            "angular-accelerations",
            "vicinities",
            "lifts",
            "doors",
            "human-lanes",
            "walls",
            "mutex-groups",
            "docking",
            "batteries",
            "tasks");
  }

  @Test
  void aNavGraphIsInMetresAndItsFleetFileGivesTheModel() throws IOException {
    SourceLayout layout = read(sample("rmf.nav.yaml"), sample("rmf-fleet.yaml"));
    assertAt(layout, "desk", 15, -15);
    assertThat(edges(layout))
        .containsExactly(
            "shelf>L1/1 0.4", "L1/1>desk", "desk>shelf", "L1/1>plug backward", "plug>L1/1");
    Model cart = model(layout, "carts");
    assertThat(cart.shape()).isEqualTo(Shape.circle(0.6));
    assertThat(cart.clearance()).isCloseTo(0.1, within(1e-9));
    assertThat(List.of(cart.speed(), cart.acceleration(), cart.braking()))
        .containsExactly(0.8, 0.4, 0.4);
    assertThat(cart.turning()).hasValue(0.6);
    assertThat(cart.reverse()).hasValue(0.8);
    assertThat(said(layout).get("doors")).startsWith("1 door:");
  }

  @Test
  void theOlderFleetFileListsRobotsBesideTheFleet() throws IOException {
    SourceLayout layout =
        read(
            TWO_GRAPHS,
            """
            rmf_fleet: {name: old, reversible: false, limits: {linear: [1, 1]}}
            robots:
              r1:
                robot_config: {max_delay: 10}
                rmf_config: {start: {map_name: L1, waypoint: b}, charger: {waypoint: gone}}
            """);
    assertThat(edges(layout)).containsExactly("a>both for [graph 0]", "both>b for [old]");
    assertThat(layout.vehicles()).extracting(Vehicle::home).containsExactly(Optional.of("b"));
    assertThat(model(layout, "old").reverse()).isEmpty();
    assertThat(said(layout).get("robot-waypoints")).endsWith("(gone of r1)");
  }

  @Test
  void aFleetInDoubtGetsTheFreeGraphAndIsSaidToBeAGuess() throws IOException {
    SourceLayout layout =
        read(TWO_GRAPHS, fleet("x", "both", 0.5), fleet("y", "a", 0.5), fleet("z", "a", 0.5));
    assertThat(edges(layout)).containsExactly("a>both for [y, z]", "both>b for [x]");
    assertThat(said(layout).get("fleet-graphs")).endsWith("(x: put on graph 3)");
  }

  @Test
  void clearancesAddUpToTheLargerMargin() throws IOException {
    SourceLayout layout = read(TWO_GRAPHS, fleet("x", "a", 0.7), fleet("y", "b", 1.1));
    assertThat(model(layout, "x").clearance()).isCloseTo(0.1, within(1e-9));
    assertThat(model(layout, "y").clearance()).isCloseTo(0.5, within(1e-9));
  }

  /** At 60 degrees north on WGS 84, a degree is 55,800 m to the east and 111,412 m to the north. */
  @Test
  void placesOnTheEarthKeepTheirDistances() throws IOException {
    SourceLayout degrees = read(oneLane("wgs84", "10, 60", "10.0001, 60.0001"));
    assertAt(degrees, "a", 0, 0);
    assertAt(degrees, "b", 5.580, 11.141);
    assertThat(said(degrees)).containsKey("projection");
    // At the equator, a unit of the web map is 360 / 256 degrees of 111,319 m and of 110,574 m.
    assertAt(read(oneLane("web_mercator", "192, 128", "192.0001, 128.0001")), "b", 15.654, -15.550);
  }

  @Test
  void faultsAreNamedAndPassed() throws IOException {
    SourceLayout layout =
        read(
            """
            levels:
              L1:
                vertices: [[0, 0, 0, a], [100, 0, 0, a], [9, 9, 0, aside]]
                lanes: [[0, 1, {orientation: [1, sideways]}], [1, 7]]
                measurements: [[0, 0, {distance: [3, 1]}]]
              L2:
                vertices: [[0, 0, 0, c], [100, 0, 0, d]]
                lanes: [[0, 1]]
                measurements: [[0, 1, {distance: [3, 2]}]]
            """);
    assertAt(layout, "a at L1/1", 100, 0);
    assertAt(layout, "d", 2, 0);
    assertThat(said(layout))
        .containsKeys(
            "no-scale",
            "measurements",
            "waypoint-names",
            "lane-orientations",
            "vertices-off-lanes",
            "unaligned-levels");
    assertThat(said(layout).get("lane-vertices")).endsWith("(L1: 1 to 7, line 4)");
  }

  @Test
  void sixtyThreeLevelsFit() throws IOException {
    String level = "  L%d: {vertices: [[0, 0], [1, 0]], lanes: [[0, 1]]}\n";
    String levels =
        IntStream.range(0, 63)
            .mapToObj(i -> level.formatted(i))
            .collect(Collectors.joining("", "levels:\n", ""));
    assertThat(read(levels).levelNames()).containsEntry(-31, "L0").containsEntry(31, "L62");
    assertThatThrownBy(() -> read(levels + level.formatted(63)))
        .hasMessageContaining("There are 64 levels");
  }

  @Test
  void badInputNamesThePlaceAndTheCause() {
    assertThatThrownBy(() -> read(oneLane("wgs84", "500, 60", "0, 0")))
        .isInstanceOf(ImportException.class)
        .hasMessageContaining("b.yaml:2: A vertex in wgs84");
    assertThatThrownBy(() -> read(oneLane("feet", "0, 0", "1, 0")))
        .hasMessageContaining("b.yaml:1: The coordinate system 'feet'");
    assertThatThrownBy(() -> read("levels: {L1: {vertices: []}}"))
        .hasMessageContaining("No level has a lane");
    assertThatThrownBy(() -> read(TWO_GRAPHS, "name: x"))
        .hasMessageContaining("fleet0.yaml:1: This is not a fleet file");
    assertThatThrownBy(() -> read(TWO_GRAPHS, "rmf_fleet: {name: x, profile: {footprint: 0}}"))
        .hasMessageContaining("fleet0.yaml:1: The footprint must be positive");
    assertThatThrownBy(() -> read(TWO_GRAPHS, fleet("x", "a", 1), fleet("x", "b", 1)))
        .hasMessageContaining("fleet1.yaml:1: Another fleet file has the name 'x'");
  }

  /**
   * RMF's own tools made the nav graph of an earlier drawing, in which these waypoints are the
   * same.
   */
  @Test
  void theRealOfficeLiesWhereItsNavGraphDoes() throws IOException {
    SourceLayout building = read(real("rmf/office.building.yaml"));
    SourceLayout graph = read(real("rmf/office.nav.yaml"));
    for (String name : List.of("pantry", "hardware_2")) {
      assertThat(node(building, name).place().distanceTo(node(graph, name).place()))
          .as(name)
          .isLessThan(1e-3);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "office, tinyRobot, 2",
    "hotel, tinyRobot deliveryRobot cleanerBotA, 4",
    "airport_terminal, tinyRobot deliveryRobot cleanerBotA cleanerBotE, 11"
  })
  void realFleetsFindTheirGraphsAndHomes(String site, String fleets, int robots)
      throws IOException {
    Path[] files =
        Stream.of(fleets.split(" ", -1))
            .map(each -> real("rmf/" + site + "-" + each + "_config.yaml"))
            .toArray(Path[]::new);
    SourceLayout layout = read(real("rmf/" + site + ".building.yaml"), files);
    assertThat(layout.vehicles()).hasSize(robots).allMatch(each -> each.home().isPresent());
    assertThat(layout.remarks().list(Remark.Weight.FAULT)).isEmpty();
    assertThat(said(layout)).doesNotContainKeys("other-fields", "fleet-graphs", "unaligned-levels");
  }
}
