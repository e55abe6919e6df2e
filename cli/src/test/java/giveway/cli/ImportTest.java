package giveway.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import giveway.geometry.Shape;
import giveway.scenario.Model;
import giveway.scenario.Scenario;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ImportTest {
  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Path out() {
    return folder.resolve("out.way");
  }

  private Call imports(Path net, Object... more) {
    return Call.giveway(
        Stream.concat(Stream.of("import", net, "--force", "-o", out()), Stream.of(more)).toArray());
  }

  /** The scenario that was written, which must be formatted and clean, and must run. */
  private Scenario written(Call call) {
    assertThat(call.err()).isEmpty();
    assertThat(call.status()).isZero();
    assertThat(Call.giveway("format", "--check", out()).status()).isZero();
    assertThat(Call.giveway("run", out()).status()).isZero();
    return Source.load(out()).compilation().regions().orElseThrow().scenario();
  }

  private Scenario withDemand(String routes) throws IOException {
    return withDemand(Nets.FORK, routes);
  }

  private Scenario withDemand(String net, String routes) throws IOException {
    return written(
        imports(
            file("a.net.xml", net),
            "--junction",
            "C",
            "--routes",
            file("a.rou.xml", "<routes>" + routes + "</routes>")));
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
    Call call = imports(file("a.net.xml", Nets.FORK), "--junction", "C");
    Scenario scenario = written(call);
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
    assertThat(call.out())
        .contains(
            "1 signal plan",
            "1 pedestrian crossing",
            "1 lane for pedestrians",
            "1 approach road too short");
    assertThat(Files.readString(out())).contains("Rue de l'\u00C9glise");
  }

  @Test
  void olderFormsOtherEncodingsAndGzipGiveTheSameScenario() throws IOException {
    Path net = file("a.net.xml", Nets.FORK);
    imports(net);
    String expected = Files.readString(out());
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
      assertThat(imports(net).err()).isEmpty();
      assertThat(Files.readString(out())).isEqualTo(expected);
    }
  }

  @Test
  void leftHandTrafficAndNoInternalLanesWork() throws IOException {
    assertThat(written(imports(file("a.net.xml", Nets.leftHand(Nets.FORK)))).paths())
        .map(String::valueOf)
        .containsExactly("EastToWest", "EastToNorth", "SouthToNorth");
    var left =
        written(imports(file("a.net.xml", Nets.withoutInternalLanes(Nets.FORK)), "--junction", "C"))
            .paths()
            .get(1);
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
    Scenario scenario =
        written(
            imports(
                file("a.net.xml", Nets.FORK), "--junction", "C", "--routes", routes + "," + types));
    assertThat(demand(scenario))
        .containsExactly(
            "Small WestToEast [10.0, 20.0, 40.0, 50.0, 60.0, 80.0]", "Big WestToEast [30.0, 70.0]");
    assertThat(Call.giveway("run", out()).out()).contains("8 of 8 robots through");
    assertThat(Files.readString(out())).contains("420 minutes before the demand begins");
    assertThat(
            Call.giveway("run", out(), "--json")
                .json()
                .getAsJsonArray("runs")
                .get(0)
                .getAsJsonObject()
                .get("time")
                .getAsDouble())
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
    Scenario scenario =
        withDemand(
            Nets.LOOP,
            """
            <trip id="a" depart="1" from="in" to="out"/>
            <vehicle id="b" depart="20"><route edges="in away back out"/></vehicle>
            """);
    assertThat(demand(scenario))
        .containsExactlyInAnyOrder(
            "Car WestToWest [1.0]", "Car WestToEast [20.0]", "Car EastToWest [34.0]");
    assertThat(Files.readString(out())).contains("1 vehicle passing through more than once");
  }

  @Test
  void aBridgeIsSaidToBeLevelAndFarJunctionsKeepTheirCompassNames() throws IOException {
    Call call = imports(file("a.net.xml", Nets.BRIDGE));
    assertThat(written(call).paths())
        .map(String::valueOf)
        .containsExactly("WestToEast", "SouthToNorth");
    assertThat(call.out()).contains("1 pair of roads crossing with no junction", "(wm and kn)");
    assertThat(Call.giveway("regions", out()).err()).contains("names no robots");
  }

  @Test
  void countsWhatItLeavesOut() throws IOException {
    withDemand(
        """
        <vehicle id="a" depart="0"><route edges="far WC"/></vehicle>
        <flow id="b" from="CE" to="SC" begin="0" end="10" number="3"/>
        <vehicle id="c" depart="triggered"><route edges="WC CE"/></vehicle>
        <vehicle id="d" depart="0" type="ghost"><route edges="WC CE"/><stop lane="CE_0" duration="5"/></vehicle>
        <trip id="e" depart="9" from="WC" to="CE" departPos="40" departLane="0"/>
        <person id="p" depart="0"><walk edges="WC"/></person><personFlow id="q"/>
        """);
    assertThat(Files.readString(out()))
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
    Path net = file("a.net.xml", Nets.avenue(12));
    Call list = imports(net, "--json");
    assertThat(list.status()).isEqualTo(2);
    assertThat(list.json().getAsJsonArray("candidates")).hasSize(12);
    assertThat(out()).doesNotExist();
    assertThat(written(imports(net, "--junction", "j3,j4")).paths()).hasSize(3);
    assertThat(imports(net, "--junction", "j33").err())
        .contains("No road leads to a junction named 'j33'. Did you mean j3?");
    assertThat(written(imports(file("a.net.xml", Nets.avenue(3)))).paths()).hasSize(4);
  }

  @Test
  void anExistingFileNeedsForce() throws IOException {
    Files.writeString(out(), "mine");
    Call call = Call.giveway("import", file("a.net.xml", Nets.FORK), "-o", out());
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains("exists. Add --force");
    assertThat(out()).hasContent("mine");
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
    Call call = imports(file("a.net.xml", text));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(message);
  }

  @Test
  void neverReadsAnEntity() throws IOException {
    Path secret = file("secret.txt", "hidden");
    String net =
        Nets.FORK
            .replace("<net ", "<!DOCTYPE net [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]><net ")
            .replace("</net>", "&x;</net>");
    Call call = imports(file("a.net.xml", net));
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.out() + call.err()).doesNotContain("hidden");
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
  void realJunctionsRunAnHour(String name, String junction, int paths) {
    Path net = Path.of(System.getProperty("giveway.data"), name + ".net.xml");
    assumeTrue(Files.exists(net), "needs the real junctions: see -Dgiveway.data");
    Scenario scenario =
        written(junction == null ? imports(net) : imports(net, "--junction", junction));
    assertThat(scenario.paths()).hasSize(paths);
    assertThat(scenario.simulations().get(0).duration()).hasValue(3600);
    if (junction != null) {
      written(
          imports(
              net,
              "--junction",
              junction,
              "--routes",
              net.resolveSibling("acosta_busses.rou.xml")
                  + ","
                  + net.resolveSibling("acosta_vtypes.add.xml")));
    }
  }
}
