package giveway.importers.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import giveway.Text;
import giveway.dsl.WayLanguage;
import giveway.importers.ImportException;
import giveway.importers.Note;
import giveway.importers.lif.LifExport;
import giveway.importers.text.ModelText;
import giveway.scenario.Leg;
import giveway.scenario.Link;
import giveway.scenario.Scenario;
import giveway.scenario.Waypoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class LifTest {
  private static final Path SAMPLE = Path.of("../examples/plants/depot.lif.json");

  @TempDir private Path folder;

  private static ImportedPlant read(Path file) throws IOException {
    return PlantFile.of(file).orElseThrow().scenario(List.of(), "Plant");
  }

  private ImportedPlant read(String text) throws IOException {
    return read(Files.writeString(folder.resolve("in.json"), text));
  }

  private static Scenario scenario(String text) {
    return WayLanguage.standalone().compile(text).regions().orElseThrow().scenario();
  }

  private static String export(Scenario scenario) {
    return LifExport.of(scenario, Instant.EPOCH).text();
  }

  @Test
  void theSampleKeepsAllThatItSays() throws IOException {
    ImportedPlant plant = read(SAMPLE);
    assertThat(plant.text())
        .contains(
            "  id \"Acme.Lift\"\n",
            "point Rack_1 (8, 4) heading -90 deg id \"Rack-1\"\n",
            "link W to M1 limit 1.5 m/s id \"W-M1\"\n",
            "link M1 and Rack_1 backward limit 0.3 m/s for Acme_Lift id \"M1-R1\", \"R1-M1\"\n",
            "link NW to W through (-3, 10) (-3, 0) id \"NW-W\"\n",
            "station Rack at Rack_1 wait loading id \"Rack\"\nstation Rack_2 at Rack_2 wait loading id \"Rack\"\n");
    assertThat(Sketch.texts(plant.faults()))
        .containsExactly("1 dead end, with a way in and none out (Gate)");
    assertThat(Sketch.texts(plant.notes()))
        .containsExactly("3 actions: left out (pick; startCharging)");
    Sketch.run(plant, "1 h");
  }

  private static String floor(String layoutFields, String map, String id, int x) {
    return """
        {%s "nodes": [{"nodeId": "%3$sa", "mapId": "%2$s", "nodePosition": {"x": %4$d, "y": 0}},
          {"nodeId": "%3$sb", "mapId": "%2$s", "nodePosition": {"x": %5$d, "y": 0}}],
         "edges": [{"edgeId": "%3$s", "startNodeId": "%3$sa", "endNodeId": "%3$sb", "vehicleTypeEdgeProperties": [{"vehicleTypeId": "T"}]}]}
        """
        .formatted(layoutFields, map, id, x, x + 10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "layoutLevelId": "-1", | "layoutLevelId": 2,    | m | 0  | -1 | 2
      "layoutLevelId": "EG", | "layoutLevelId": "OG", | m | 0  | 0  | 1
      "layoutLevelId": "3",  | "layoutLevelId": "3",  | m | 0  | 0  | 0
      ''                     | ''                     | m | 0  | 0  | 0
      ''                     | ''                     | n | 0  | 0  | 1
      ''                     | ''                     | n | 9  | 0  | 0
      """)
  void layoutsArePartedOnlyForAReason(
      String first, String second, String map, int x, int firstLevel, int secondLevel)
      throws IOException {
    ImportedPlant plant =
        read(
            "{\"layouts\": ["
                + floor(first, "m", "p", 0)
                + ","
                + floor(second, map, "q", x)
                + "]}");
    assertThat(plant.regions().scenario().layout().links())
        .map(Link::level)
        .containsExactly(firstLevel, secondLevel);
  }

  @ParameterizedTest
  @CsvSource({
    "Discharge-, false",
    "Sparkplug, false",
    "Homeware-, false",
    "PARK_, true",
    "northCharger-, true",
    "Home-, true"
  })
  void onlyAWholeWordMakesAParkingPlace(String id, boolean parks) throws IOException {
    ImportedPlant plant = read("{\"layouts\": [" + floor("", "m", id, 0) + "]}");
    assertThat(plant.guesses().stream().anyMatch(note -> note.kind().equals("parking")))
        .isEqualTo(parks);
  }

  @Test
  void aNodeKeepsItsMapUnlessThatIsBlank() throws IOException {
    String named = floor("\"layoutId\": \"Level_0\",", "Level_0", "p", 0);
    assertThat(read("{\"layouts\": [" + named + "," + floor("", " ", "q", 20) + "]}").text())
        .contains("point pa (0, 0) id \"pa\" map \"Level_0\"\n", "point qa (20, 0) id \"qa\"\n");
    assertThatThrownBy(() -> read("{\"layouts\": [" + floor("", "m".repeat(1001), "p", 0) + "]}"))
        .isInstanceOf(ImportException.class)
        .hasMessageContaining("A map id may have 1,000 characters at most.");
  }

  @ParameterizedTest
  @CsvSource({"hall-2", "Level_0", "Level_1"})
  void realMapsComeBackAndStandInsDoNot(String map) throws IOException {
    String lif =
        export(
            scenario(
                """
        scenario S
        point A (0, 0) map "@" point B (9, 0) map "@" link A and B
        point C (0, 0) point D (9, 0) link C and D level 1
        """
                    .replace("@", map)));
    assertThat(lif).contains("\"mapId\": \"" + map + "\"", "\"mapId\": \"Level_1\"");
    Scenario back = read(lif).regions().scenario();
    assertThat(back.layout().points())
        .map(point -> point.map().orElse("none"))
        .containsExactly(map, map, "none", "none");
    assertThat(back.layout().links()).map(Link::level).containsExactly(0, 1);
  }

  @Test
  void whatEditorsLeaveBlankOrOutIsGotPast() throws IOException {
    ImportedPlant plant =
        read(
            """
        {"layouts": [{"nodes": [
          {"nodeId": "A", "nodePosition": {"x": 0, "y": 0}, "vehicleTypeNodeProperties": [{"theta": ""}]},
          {"nodeId": "B", "nodePosition": {"x": 4, "y": 4}, "vehicleTypeNodeProperties": [{"feasibleActions": [{"actionType": "startCharging"}]}]}],
         "edges": [{"edgeId": "e", "startNodeId": "A", "endNodeId": "B", "vehicleTypeEdgeProperties": [
           {"vehicleTypeId": "", "maxSpeed": "", "maxHeight": 0,
            "trajectory": {"degree": 2, "controlPoints": [{"x": 0, "y": 0}, {"x": 4, "y": 0}, {"x": 4, "y": 4}]}}]}]}]}
        """);
    assertThat(plant.text()).contains("link A to B curve (4, 0) id \"e\"\n");
    assertThat(plant.faults())
        .map(Note::kind)
        .contains("edge-without-types")
        .doesNotContain("bad-curve");
    assertThat(plant.guesses()).map(Note::kind).contains("parking", "uniform-knots");
    assertThat(plant.notes()).map(Note::kind).doesNotContain("load-restriction", "other-fields");
  }

  @Test
  void theDraftOfVersionTwoIsRead() throws IOException {
    String type = "\"mobileRobotTypes\": [{\"manufacturer\": \"Acme\", \"seriesName\": \"S\"}]";
    assertThat(
            read("""
        {"origins": [{"originId": "O", "layouts": [{"nodes": [
          {"nodeId": 1, "nodePosition": {"x": "0", "y": 0}, "mobileRobotTypeNodeProperties": [{TYPE}]},
          {"nodeId": 2, "nodePosition": {"x": 5, "y": 0}, "mobileRobotTypeNodeProperties": [{TYPE}]}],
         "edges": [{"edgeId": "e", "startNodeId": "1", "endNodeId": 2, "mobileRobotTypeEdgeProperties": [
           {TYPE, "mobileRobotOrientations": [0, 3.1416], "maximumSpeed": 0.4}]}]}]}]}
        """
                    .replace("TYPE", type))
                .text())
        .contains(
            "id \"Acme.S\"",
            "link P1 to P2 limit 0.4 m/s id \"e\"\nlink P1 to P2 backward limit 0.4 m/s id \"e\"\n");
  }

  /** All that a layout is, in a form that does not depend on how its legs are paired or ordered. */
  static List<String> facts(Scenario scenario) {
    List<String> facts = new ArrayList<>();
    scenario.models().forEach(model -> facts.add(ModelText.of(model)));
    for (Waypoint point : scenario.layout().points()) {
      facts.add(
          List.of(
                  point,
                  point.id().orElse(point.name()),
                  point.map(),
                  point.place(),
                  point.heading().stream()
                      .mapToObj(
                          angle -> Text.fixed(Math.sin(angle), 6) + Text.fixed(Math.cos(angle), 6))
                      .toList())
              .toString());
      for (Leg leg : scenario.layout().legsFrom(point)) {
        scenario.models().stream()
            .filter(
                model ->
                    leg.link().allows(model) && (!leg.isBackward() || model.reverse().isPresent()))
            .forEach(
                model ->
                    facts.add(
                        List.of(
                                leg,
                                model,
                                leg.id(),
                                leg.sketch(),
                                leg.isBackward(),
                                leg.link().limit(),
                                leg.link().level())
                            .toString()));
      }
    }
    scenario
        .stations()
        .forEach(
            each ->
                facts.add(
                    List.of(each, each.id().orElse(each.name()), each.point(), each.waitTime())
                        .toString()));
    scenario
        .fleets()
        .forEach(each -> facts.add(List.of(each, each.model(), each.homes()).toString()));
    return facts;
  }

  @Test
  void thePlantOfTheManualComesBackTheSame() throws IOException {
    Scenario original = scenario(Files.readString(Path.of("../examples/plant.way")));
    ImportedPlant back = read(export(original));
    assertThat(facts(back.regions().scenario()))
        .containsExactlyInAnyOrderElementsOf(facts(original));
    assertThat(back.regions().scenario().layout().links()).hasSameSizeAs(original.layout().links());
    assertThat(back.faults()).isEmpty();
  }

  @Test
  void anImportComesBackTheSame() throws IOException {
    Scenario first = read(SAMPLE).regions().scenario();
    assertThat(facts(read(export(first)).regions().scenario()))
        .containsExactlyInAnyOrderElementsOf(facts(first));
  }

  static IntStream seeds() {
    return IntStream.range(0, 20 * Integer.getInteger("giveway.seeds", 1));
  }

  private static Scenario randomLayout(int seed) {
    Random random = new Random(seed * 7919L);
    Function<String, String> maybe = text -> random.nextInt(3) == 0 ? text : "";
    StringBuilder text =
        new StringBuilder(
            """
        scenario Random
        model A { shape circle diameter 0.5 m speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2 reverse 1 m/s turning 1 deg/s above 9 deg id "x.a" }
        model B { shape polygon (0, 0) (0.5, 0) (0, 0.3) speed 2 m/s acceleration 1 m/s^2 braking 1 m/s^2 sensing { position 0.1 m varies } }
        """);
    for (int i = 0; i < 6; i++) {
      text.append(
          "point P%d (%d, %d)%s%s%s\n"
              .formatted(
                  i,
                  10 * i,
                  7 * (i * i % 5),
                  maybe.apply(" heading " + 90 * i + " deg"),
                  maybe.apply(" id \"0" + i + "\""),
                  (seed + i) % 3 == 0 ? " map \"hall-" + i % 2 + "\"" : ""));
    }
    for (int i = 0; i < 14; i++) {
      int from = random.nextInt(6);
      String backward = maybe.apply(" backward");
      String line =
          List.of("curve (%d, 50)", "curve (%d, 50) (9, 60)", "through (%d, 50) (3.25, 40)")
              .get(random.nextInt(3))
              .formatted(i);
      text.append(
              "link P%d %s P%d %s"
                  .formatted(
                      from,
                      random.nextBoolean() ? "to" : "and",
                      (from + 1 + random.nextInt(5)) % 6,
                      line))
          .append(backward)
          .append(maybe.apply(" limit 0.5 m/s"))
          .append(maybe.apply(" level " + (random.nextInt(4) - 1)))
          .append(maybe.apply(backward.isEmpty() && random.nextBoolean() ? " for B" : " for A"))
          .append(maybe.apply(" id \"e" + random.nextInt(3) + "\""))
          .append('\n');
    }
    return scenario(text.toString());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anyLayoutComesBackTheSame(int seed) throws IOException {
    Scenario original = randomLayout(seed);
    // The import adds a fleet and its stations, since this scenario has none.
    assertThat(facts(read(export(original)).regions().scenario()))
        .filteredOn(fact -> !fact.matches("\\[(Stop\\d|[AB]s).*"))
        .containsExactlyInAnyOrderElementsOf(facts(original));
  }

  @Test
  void anExportHasTheFieldsThatAFleetManagerReads() {
    JsonObject layout =
        JsonParser.parseString(
                export(
                    scenario(
                        "scenario S point A (0, 0) point B (4, 0) heading 270 deg link A and B backward curve (2, 1) limit 0.5 m/s id \"in\", \"out\"")))
            .getAsJsonObject()
            .getAsJsonArray("layouts")
            .get(0)
            .getAsJsonObject();
    assertThat(layout.getAsJsonArray("nodes").get(1).toString())
        .contains("\"nodeId\":\"B\"", "\"theta\":" + -Math.PI / 2);
    assertThat(layout.getAsJsonArray("edges").get(0).toString())
        .contains("\"edgeId\":\"in\"", "\"vehicleOrientation\":" + Math.PI);
    assertThat(layout.getAsJsonArray("edges").get(1))
        .isEqualTo(
            JsonParser.parseString(
                """
        {"edgeId": "out", "startNodeId": "B", "endNodeId": "A", "vehicleTypeEdgeProperties": [
          {"vehicleTypeId": "Robot", "vehicleOrientation": 0, "orientationType": "TANGENTIAL", "rotationAllowed": false, "maxSpeed": 0.5,
           "trajectory": {"degree": 2, "knotVector": [0, 0, 0, 1, 1, 1], "controlPoints": [{"x": 4, "y": 0}, {"x": 2, "y": 1}, {"x": 0, "y": 0}]}}]}
        """));
  }

  /** What the format's own schema finds wrong with a file. */
  static List<String> breaches(String json) throws IOException {
    String schema = Files.readString(RealLayoutsTest.folder().resolve("lif/LIF-1.0.schema.json"));
    return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
        .getSchema(schema, InputFormat.JSON)
        .validate(json, InputFormat.JSON)
        .stream()
        .map(Object::toString)
        .toList();
  }

  @Test
  void exportsValidateAgainstTheSchema() throws IOException {
    assertThat(breaches(export(randomLayout(0)).replace("rotationAllowed", "other"))).isNotEmpty();
    assertThat(breaches(Files.readString(SAMPLE))).isEmpty();
    for (int seed = 0; seed < 10; seed++) {
      assertThat(breaches(export(randomLayout(seed)))).isEmpty();
    }
  }
}
