package giveway.importers.opentcs;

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

import giveway.Text;
import giveway.geometry.Shape;
import giveway.importers.ImportException;
import giveway.importers.layout.Remark;
import giveway.importers.layout.SourceLayout;
import giveway.importers.layout.SourceLayout.Edge;
import giveway.importers.layout.SourceLayout.Node;
import giveway.importers.layout.SourceLayout.Stop;
import giveway.importers.layout.SourceLayout.Vehicle;
import giveway.importers.layout.VehicleType;
import giveway.scenario.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpenTcsReaderTest {
  private static final String TWO_POINTS =
      "<point name='A' positionX='0' positionY='0'/><point name='B' positionX='4000' positionY='0'/>";

  private final Path folder;

  OpenTcsReaderTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private SourceLayout read(String content) throws IOException {
    return OpenTcsReader.read(
        Files.writeString(
            folder.resolve("m.xml"), "<model version='6.0.0'>\n" + content + "</model>"));
  }

  @Test
  void everyConnectionTypeKeepsItsLine() throws IOException {
    SourceLayout layout = OpenTcsReader.read(sample("opentcs-7.xml"));
    assertThat(edges(layout))
        .startsWith(
            "001>B 1.2",
            "B>C 0.8 curve (13, 0) (15, 2)",
            "C>D 0.8 curve (15, 7) (15, 9) (14, 10) (13, 11) (12, 12)",
            "D>E 1 via (7, 12) (7, 14)",
            "E>F 1 via (3, 14) (-3, 12)",
            "F>001 1 via (-4, 0)",
            "B>Slot 0.5",
            "Slot>B backward 0.3")
        .hasSize(12);
    assertThat(node(layout, "C").heading()).hasValue(Math.PI / 2);
    assertThat(node(layout, "B").heading()).isEmpty();
    assertThat(said(layout))
        .containsOnlyKeys(
            "elbows",
            "locked-paths",
            "peripherals",
            "batteries",
            "point-boxes",
            "blocks",
            "envelopes",
            "peripheral-operations",
            "properties");
  }

  @Test
  void vehiclesThatAreAlikeShareATypeWithTheBoxAroundTheReferencePoint() throws IOException {
    SourceLayout layout = OpenTcsReader.read(sample("opentcs-7.xml"));
    assertThat(layout.vehicles())
        .extracting(Vehicle::id, Vehicle::type, Vehicle::home)
        .containsExactly(
            tuple("Lift-01", "Lift", Optional.of("Park")),
            tuple("Lift-02", "Lift", Optional.empty()));
    Model lift = model(layout, "Lift");
    assertThat(((Shape.Polygon) lift.shape()).corners())
        .extracting(corner -> Text.number(corner.x()) + " " + Text.number(corner.y()))
        .containsExactly("1.1 0.3", "-0.5 0.3", "-0.5 -0.5", "1.1 -0.5");
    assertThat(List.of(lift.speed(), lift.acceleration(), lift.braking()))
        .containsExactly(1.5, 0.4, 0.7);
    assertThat(lift.reverse()).hasValue(0.6);
  }

  @Test
  void vehiclesThatDifferGetTypesOfTheirOwn() throws IOException {
    SourceLayout layout =
        read(
            TWO_POINTS
                + """
            <vehicle name='AGV1' length='600' maxVelocity='900' maxReverseVelocity='0'/>
            <vehicle name='AGV2' length='0' maxVelocity='0'/>
            """);
    assertThat(model(layout, "AGV").shape()).isEqualTo(Shape.rectangle(0.6, 0.6));
    assertThat(model(layout, "AGV").reverse()).isEmpty();
    assertThat(layout.types()).extracting(VehicleType::id).containsExactly("AGV", "AGV 2");
    assertThat(said(layout)).containsKeys("vehicle-sizes", "vehicle-speeds");
  }

  @Test
  void aSettingThatOpenTcsIgnoresIsLeftOut() throws IOException {
    SourceLayout layout =
        read(
            TWO_POINTS
                + "<vehicle name='V' maxReverseVelocity='1e-9'><property name='loopback:acceleration' value='fast'/></vehicle>");
    assertThat(model(layout, "V").reverse()).isEmpty();
    assertThat(said(layout).get("loopback-values"))
        .contains("(loopback:acceleration of V, on line ");
  }

  @Test
  void theDriverOfVda5050MayTurnAVehicleRound() throws IOException {
    SourceLayout layout =
        read(
            TWO_POINTS
                + "<path name='P' sourcePoint='A' destinationPoint='B' maxVelocity='1000' maxReverseVelocity='500'>"
                + "<property name='vda5050:orientation.forward' value='-180'/><property name='vda5050:orientation.reverse' value='0'/></path>");
    assertThat(layout.edges())
        .map(edge -> edge.from() + " " + edge.backward())
        .containsExactly("A true", "B false");
  }

  @Test
  void locationsWithUnknownOperationsGetJobsIfNoOthersDo() throws IOException {
    SourceLayout layout =
        read(
            TWO_POINTS
                + "<locationType name='Jack'><allowedOperation name='JackingUp'/></locationType>"
                + "<location name='L' type='Jack'><link point='A'/></location><location name='M' type='Jack'><link point='B'/></location>");
    assertThat(layout.stops()).map(Stop::takesLoads).containsExactly(true, true);
    assertThat(said(layout).get("stations-of-any-kind")).endsWith("(L; M)");
  }

  @Test
  void oddValuesAreNamed() throws IOException {
    SourceLayout layout =
        read(
            TWO_POINTS
                + "<path name='P' sourcePoint='A' destinationPoint='B' maxReverseVelocity='-300'/>"
                + "<vehicle name='V'><property name='loopback:operatingTime' value='-1'/><property name='loopback:deceleration' value='-500'/></vehicle>"
                + "<visualLayout name='L' scaleX='0' scaleY='50'/>");
    assertThat(said(layout).get("negative-velocities"))
        .contains("(maxReverseVelocity of P, on line ");
    assertThat(said(layout).get("loopback-values"))
        .startsWith("1 ")
        .contains("(loopback:operatingTime of V");
    assertThat(said(layout).get("drawing-scale")).startsWith("1 ").contains("(scaleX");
  }

  @Test
  void loadsAreHandledOnlyAtLinksThatAllowIt() throws IOException {
    SourceLayout layout = OpenTcsReader.read(sample("opentcs-7.xml"));
    assertThat(layout.stops())
        .extracting(Stop::id, Stop::nodes, Stop::takesLoads, Stop::waitTime)
        .containsExactly(
            tuple("Rack", List.of("Slot"), true, OptionalDouble.of(12)),
            tuple("Dock", List.of("E"), true, OptionalDouble.of(12)),
            tuple("Charger", List.of("Plug"), false, OptionalDouble.empty()));
    assertThat(layout.parking()).containsExactly("Park", "Plug");
  }

  @Test
  void anOldModelThatWasOnlyDrawnIsPlacedAsDrawn() throws IOException {
    SourceLayout layout = OpenTcsReader.read(sample("opentcs-0.0.2.xml"));
    assertAt(layout, "C", 9, 7);
    assertThat(edges(layout)).contains("B>C 1 curve (13, 1) (13, 7)", "P>A backward 0.25");
    assertThat(layout.stops()).extracting(Stop::takesLoads).containsExactly(true, true);
    assertThat(model(layout, "Vehicle").shape()).isEqualTo(Shape.rectangle(1.2, 1));
    assertThat(said(layout))
        .containsOnlyKeys(
            "drawn-positions", "report-points", "vehicle-widths", "batteries", "routing-costs");
  }

  @Test
  void aCurveMovesWithPointsThatAreDrawnElsewhere() throws IOException {
    SourceLayout layout =
        read(
            """
            <point name='A' xPosition='1000' yPosition='0'><pointLayout xPosition='0' yPosition='0'/></point>
            <point name='B' xPosition='1000' yPosition='8000'><pointLayout xPosition='4000' yPosition='0'/></point>
            <path name='P' sourcePoint='A' destinationPoint='B' maxVelocity='0' maxReverseVelocity='500'>
              <pathLayout connectionType='BEZIER'><controlPoint x='20' y='-20'/><controlPoint x='60' y='-20'/></pathLayout>
            </path>
            """);
    assertThat(edges(layout)).containsExactly("B>A backward 0.5 curve (-1, 6) (-1, 2)");
    assertThat(layout.edges()).extracting(Edge::id).containsExactly("P");
  }

  @Test
  void heightsAndMapsTellLevels() throws IOException {
    assertThat(
            read("<point name='A' positionZ='4000'/><point name='B' positionZ='300'/><point name='C'/>")
                .nodes())
        .extracting(Node::level)
        .containsExactly(1, 0, 0);
    SourceLayout maps =
        read(
            """
            <point name='A'><property name='vda5050:mapId' value='upper'/></point>
            <point name='B'/>
            <vehicle name='V'><property name='vda5050:mapId' value='ground'/></vehicle>
            """);
    assertThat(maps.nodes()).extracting(Node::level).containsExactly(1, 0);
    assertThat(maps.nodes())
        .extracting(Node::map)
        .containsExactly(Optional.of("upper"), Optional.empty());
    assertThat(maps.levelNames()).isEqualTo(Map.of(0, "ground", 1, "upper"));
  }

  @Test
  void faultsAreNamedByTheirIds() throws IOException {
    SourceLayout layout =
        read(
            TWO_POINTS
                + """
            <path name='Dead' sourcePoint='A' destinationPoint='B' maxVelocity='0' maxReverseVelocity='0'/>
            <path name='Bare' sourcePoint='A' destinationPoint='B' maxVelocity='2147483647' tilt='3'>
              <pathLayout connectionType='BEZIER'/>
            </path>
            <location name='Lost' type='None'/>
            <staticRoute name='Old'/>
            """);
    assertThat(layout.remarks().list(Remark.Weight.FAULT))
        .extracting(note -> note.kind() + note.text().substring(note.text().lastIndexOf('(')))
        .containsExactly(
            "impassable-paths(Dead)",
            "connection-types(Bare)",
            "location-types(Lost)",
            "unlinked-locations(Lost)");
    assertThat(said(layout).get("other-fields")).endsWith("(path tilt; staticRoute)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <point name='A' positionX='1,5'/>           | m.xml:2: The point 'A' has '1,5' for its positionX
      <point positionX='1'/>                      | m.xml:2: This point has no 'name'.
      <point name='A'/><path name='P'/>           | m.xml:2: The path 'P' has no 'sourcePoint'.
      <point name='A'>                            | m.xml:2: The XML is damaged
      <vehicle name='V'/>                         | m.xml:1: The plant model has no points.
      """)
  void badInputNamesThePlaceAndTheCause(String content, String message) {
    assertThatThrownBy(() -> read(content))
        .isInstanceOf(ImportException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "nena-turtlebot3, 6",
    "PlantModelV7.sample, 15",
    "touchmii-model, 263",
    "Demo-01-v7.5, 59",
    "Demo-01-v5.17, 59"
  })
  void realModelsAreReadWhole(String name, int points) throws IOException {
    SourceLayout layout = OpenTcsReader.read(real("opentcs/" + name + ".xml"));
    assertThat(layout.nodes()).hasSize(points);
    assertThat(said(layout)).doesNotContainKeys("other-fields", "connection-types", "version");
  }
}
