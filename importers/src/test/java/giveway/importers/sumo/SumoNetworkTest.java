package giveway.importers.sumo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import giveway.dsl.WayLanguage;
import giveway.dsl.ide.WayServices;
import giveway.dsl.validation.Compilation;
import giveway.geometry.Shape;
import giveway.importers.ImportException;
import giveway.importers.Imported;
import giveway.importers.Note;
import giveway.region.Regions;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SumoNetworkTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private static Imported imports(Path net, List<String> junctions, Path... routes)
      throws IOException {
    return SumoNetwork.read(net).scenario(junctions, List.of(routes), "out");
  }

  private Imported imports(String net, String... junctions) throws IOException {
    return imports(file("a.net.xml", net), List.of(junctions));
  }

  private static RunResult run(Imported imported) {
    Regions regions = imported.compile();
    return Simulator.of(regions, regions.scenario().simulations().get(0)).run();
  }

  /** The scenario that was written, which must be formatted and clean, and must run. */
  private static Scenario written(Imported imported) {
    Compilation compilation = WayLanguage.standalone().compile(imported.text());
    assertThat(compilation.diagnostics()).isEmpty();
    assertThat(WayServices.get().format(imported.text())).hasValue(imported.text());
    assertThat(run(imported).succeeded()).isTrue();
    return compilation.regions().orElseThrow().scenario();
  }

  private static String notes(Imported imported) {
    return imported.notes().stream().map(Note::text).collect(Collectors.joining("\n"));
  }

  private Scenario withDemand(String routes) throws IOException {
    return written(withDemand(Nets.FORK, routes));
  }

  private Imported withDemand(String net, String routes) throws IOException {
    return imports(
        file("a.net.xml", net), List.of("C"), file("a.rou.xml", "<routes>" + routes + "</routes>"));
  }

  /** Each flow as its model, its path, and its times or its rate per hour. */
  private static List<String> demand(Scenario scenario) {
    return scenario.simulations().get(0).flows().stream()
        .flatMap(
            flow ->
                flow.paths().stream()
                    .map(
                        path ->
                            flow.model()
                                + " "
                                + path
                                + " "
                                + (flow.rate().isPresent()
                                    ? Math.round(3600 * flow.rate().getAsDouble()) + "/h"
                                    : flow.times())))
        .toList();
  }

  @Test
  void followsEachMovementThroughItsInternalLanesWithTheirLimits() throws IOException {
    Imported imported = imports(Nets.FORK, "C");
    Scenario scenario = written(imported);
    assertThat(scenario.paths())
        .map(String::valueOf)
        .containsExactly("WestToEast", "WestToNorth", "SouthToNorth");
    var left = scenario.paths().get(1);
    assertThat(left.length())
        .isCloseTo(
            93 + Math.hypot(4, 0.6) + Math.hypot(4, 4) + Math.hypot(0.6, 4) + 53, within(1e-9));
    assertThat(left.limits()).map(limit -> limit.speed()).containsExactly(8.0, 7.0, 7.0);
    assertThat(scenario.paths().get(2).poseAt(0).y())
        .as("room to stop from 12 m/s")
        .isLessThan(-7 - 12 * 12 / 9.0);
    assertThat(scenario.models().get(0).wheelbase()).isEqualTo(5);
    assertThat(notes(imported))
        .contains(
            "1 signal plan",
            "1 pedestrian crossing",
            "1 lane for pedestrians",
            "1 approach road too short");
    assertThat(imported.text()).contains("Rue de l'\u00C9glise");
  }

  @Test
  void olderFormsOtherEncodingsAndGzipGiveTheSameScenario() throws IOException {
    Path net = file("a.net.xml", Nets.FORK);
    String expected = imports(net, List.of()).text();
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(zipped)) {
      gzip.write(Nets.FORK.getBytes(UTF_8));
    }
    for (byte[] bytes :
        List.of(
            zipped.toByteArray(),
            Nets.old(Nets.FORK).getBytes(UTF_8),
            Nets.FORK.getBytes(UTF_16),
            Nets.FORK.getBytes(UTF_16LE),
            Nets.FORK.getBytes(ISO_8859_1),
            Nets.FORK.replace("UTF-8", "ISO-8859-1").getBytes(ISO_8859_1),
            ("\uFEFF" + Nets.FORK).getBytes(UTF_8))) {
      Files.write(net, bytes);
      assertThat(imports(net, List.of()).text()).isEqualTo(expected);
    }
  }

  @Test
  void leftHandTrafficAndNoInternalLanesWork() throws IOException {
    assertThat(written(imports(Nets.leftHand(Nets.FORK))).paths())
        .map(String::valueOf)
        .containsExactly("EastToWest", "EastToNorth", "SouthToNorth");
    var left = written(imports(Nets.withoutInternalLanes(Nets.FORK), "C")).paths().get(1);
    assertThat(left.length())
        .as("a quarter circle of 8.6 m")
        .isCloseTo(93 + 8.6 * Math.PI / 2 + 53, within(0.1));
    assertThat(left.limits().get(0).speed()).isCloseTo(Math.sqrt(5.5 * 8.6), within(0.01));
  }

  @Test
  void readsVehiclesTripsAndFlows() throws IOException {
    Scenario scenario =
        withDemand(
            """
        <vType id="lorry" vClass="truck" length="9"/>
        <route id="east" edges="WC CE"/>
        <vehicle id="a" route="east" depart="3" departSpeed="max"/>
        <vehicle id="b" type="lorry" depart="0:01:05"><route edges="WC CN"/></vehicle>
        <trip id="c" from="far" to="CE" depart="10"/>
        <flow id="d" from="SC" to="CN" begin="10" end="40" vehsPerHour="360"/>
        <flow id="e" from="SC" to="CN" begin="100" end="120" number="2"/>
        <flow id="f" route="east" begin="0" end="600" probability="0.1"/>
        <interval begin="0" end="600"><flow id="g" from="WC" to="CN" period="exp(0.05)"/></interval>
        """);
    // The trip takes 20 s for the road before the approach.
    assertThat(demand(scenario))
        .containsExactlyInAnyOrder(
            "Car WestToEast 360/h",
            "Car WestToNorth 180/h",
            "Car WestToEast [3.0, 30.0]",
            "Lorry WestToNorth [65.0]",
            "Car SouthToNorth [10.0, 20.0, 30.0, 100.0, 110.0]");
    Model lorry = scenario.models().get(1);
    assertThat(lorry.shape()).isEqualTo(Shape.rectangle(9, 2.4));
    assertThat(List.of(lorry.acceleration(), lorry.braking(), lorry.speed()))
        .containsExactly(1.3, 4.0, 12.0);
  }

  @Test
  void dealsDistributionsFromAnyFileAndResetsALateClock() throws IOException {
    Path types =
        file(
            "t.add.xml",
            """
        <additional><vType id="small" length="4" probability="3"/><vType id="big" vClass="bus"/>
        <vTypeDistribution id="mix" vTypes="small big"/></additional>""");
    Path routes =
        file(
            "r.rou.xml",
            "<routes><flow id='f' type='mix' from='WC' to='CE' begin='25210' period='10' number='8'/></routes>");
    Imported imported = imports(file("a.net.xml", Nets.FORK), List.of("C"), routes, types);
    Scenario scenario = written(imported);
    assertThat(demand(scenario))
        .containsExactly(
            "Small WestToEast [10.0, 20.0, 40.0, 50.0, 60.0, 80.0]", "Big WestToEast [30.0, 70.0]");
    RunResult result = run(imported);
    assertThat(List.of(result.arrived(), result.exited())).containsExactly(8, 8);
    assertThat(imported.text()).contains("420 minutes before the demand begins");
    assertThat(result.time())
        .as("the last comes at 80 s, and takes 160 m from rest")
        .isCloseTo(80 + 160 / 12.0 + 12 / 2.6 / 2, within(0.5));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void typesAndRoutesAreDealtApart(boolean asAFlow) throws IOException {
    String vehicles =
        asAFlow
            ? "<flow id='f' type='mix' route='both' begin='0' period='10' number='20'/>"
            : IntStream.range(0, 20)
                .mapToObj(
                    i ->
                        "<trip id='t%s' type='mix' depart='%s' from='WC' to='%s'/>"
                            .formatted(i, 10 * i, i % 2 == 0 ? "CE" : "CN"))
                .collect(Collectors.joining());
    Scenario scenario =
        withDemand(
            """
            <vTypeDistribution id="mix"><vType id="car"/><vType id="truck" vClass="truck"/></vTypeDistribution>
            <routeDistribution id="both"><route edges="WC CE"/><route edges="WC CN"/></routeDistribution>
            """
                + vehicles);
    assertThat(scenario.simulations().get(0).flows())
        .map(flow -> flow.times().size())
        .containsExactly(5, 5, 5, 5);
  }

  @Test
  void aTripTurnsBackIfThatIsFasterAndARouteThatReturnsIsSaidToCountTwice() throws IOException {
    Imported imported =
        withDemand(
            Nets.LOOP,
            """
            <trip id="a" depart="1" from="in" to="out"/>
            <vehicle id="b" depart="20"><route edges="in away back out"/></vehicle>
            """);
    assertThat(demand(written(imported)))
        .containsExactlyInAnyOrder(
            "Car WestToWest [1.0]", "Car WestToEast [20.0]", "Car EastToWest [34.0]");
    assertThat(imported.text()).contains("1 vehicle passing through more than once");
  }

  @Test
  void aBridgeIsSaidToBeLevelAndFarJunctionsKeepTheirCompassNames() throws IOException {
    Imported imported = imports(Nets.BRIDGE);
    assertThat(written(imported).paths())
        .map(String::valueOf)
        .containsExactly("WestToEast", "SouthToNorth");
    assertThat(notes(imported))
        .contains("1 pair of roads crossing with no junction", "(wm and kn)");
  }

  @Test
  void countsWhatItLeavesOut() throws IOException {
    Imported imported =
        withDemand(
            Nets.FORK,
            """
        <vehicle id="a" depart="0"><route edges="far WC"/></vehicle>
        <flow id="b" from="CE" to="SC" begin="0" end="10" number="3"/>
        <vehicle id="c" depart="triggered"><route edges="WC CE"/></vehicle>
        <vehicle id="d" depart="0" type="ghost"><route edges="WC CE"/><stop lane="CE_0" duration="5"/></vehicle>
        <trip id="e" depart="9" from="WC" to="CE" departPos="40" departLane="0"/>
        <person id="p" depart="0"><walk edges="WC"/></person><personFlow id="q"/>
        """);
    written(imported);
    assertThat(imported.text())
        .contains(
            "1 vehicle missing the junction",
            "3 vehicles with no permitted route",
            "1 vehicle waiting",
            "1 stop:",
            "1 vehicle with a departPos",
            "1 vehicle with a departLane",
            "2 pedestrians",
            "(ghost)");
  }

  @Test
  void aLargeNetworkListsItsJunctionsAndTakesACluster() throws IOException {
    SumoNetwork large = SumoNetwork.read(file("a.net.xml", Nets.avenue(12)));
    assertThat(large.isSmall()).isFalse();
    assertThat(large.candidates()).hasSize(12);
    assertThatExceptionOfType(ImportException.class)
        .isThrownBy(() -> large.scenario(List.of(), List.of(), "out"))
        .withMessageContaining("Name a junction.");
    assertThat(written(imports(Nets.avenue(12), "j3", "j4")).paths()).hasSize(3);
    assertThatExceptionOfType(ImportException.class)
        .isThrownBy(() -> imports(Nets.avenue(12), "j33"))
        .withMessageContaining("No road leads to a junction named 'j33'. Did you mean j3?");
    assertThat(SumoNetwork.read(file("a.net.xml", Nets.avenue(3))).isSmall()).isTrue();
    assertThat(written(imports(Nets.avenue(3))).paths()).hasSize(4);
  }

  @Test
  void textWithAnErrorDoesNotCompile() {
    assertThatExceptionOfType(ImportException.class)
        .isThrownBy(
            new Imported("scenario S let a = 3 yards", 0, 0, 0, 0, List.of(), Optional.empty())
                ::compile)
        .withMessageContaining("'yards' is not a unit.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <OpenDRIVE><header/></OpenDRIVE> | netconvert --opendrive-files
      <routes/>                        | Give it with --routes
      scenario S                       | is not XML
      <net><edge id='a' from='x'       | a.net.xml:1: The XML is damaged here
      <net/>                           | has no roads
      <net><edge id='a' from='x' to='y'><lane id='a_0' speed='fast'/></edge></net> | a.net.xml:1: The speed 'fast' is not a number.
      """)
  void saysWhatAFileIsOrWhereItIsWrong(String text, String message) throws IOException {
    assertThatExceptionOfType(ImportException.class)
        .isThrownBy(() -> imports(text))
        .withMessageContaining(message);
  }

  @Test
  void neverReadsAnEntity() throws IOException {
    Path secret = file("secret.txt", "hidden");
    String net =
        Nets.FORK
            .replace("<net ", "<!DOCTYPE net [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><net ")
            .replace("</net>", "&x;</net>");
    assertThatExceptionOfType(ImportException.class)
        .isThrownBy(() -> imports(net))
        .withMessageNotContaining("hidden");
  }

  @ParameterizedTest
  @CsvSource({
    "junctions/bendplatz, , 12",
    "junctions/heckstrasse, , 6",
    "junctions/neuweiler, , 16",
    "bologna-acosta/acosta_buslanes, 9, 16",
    "bologna-acosta/acosta_buslanes, 27, 14",
    "bologna-acosta/acosta_buslanes, 78, 11",
    "bologna-acosta/acosta_buslanes, 51, 9",
    "bologna-acosta/acosta_buslanes, '20a,20b,20c,39,39a,40,41,42', 20"
  })
  void realJunctionsRunAnHour(String name, String junction, int paths) throws IOException {
    Path net = Path.of(System.getProperty("giveway.data"), name + ".net.xml");
    assumeTrue(Files.exists(net), "needs the real junctions: see -Dgiveway.data");
    List<String> junctions = junction == null ? List.of() : List.of(junction.split(",", -1));
    Scenario scenario = written(imports(net, junctions));
    assertThat(scenario.paths()).hasSize(paths);
    assertThat(scenario.simulations().get(0).duration()).hasValue(3600);
    if (junction != null) {
      written(
          imports(
              net,
              junctions,
              net.resolveSibling("acosta_busses.rou.xml"),
              net.resolveSibling("acosta_vtypes.add.xml")));
    }
  }
}
