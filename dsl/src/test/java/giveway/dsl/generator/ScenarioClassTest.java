package giveway.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.dsl.Texts;
import giveway.report.RunReport;
import giveway.scenario.Fleet;
import giveway.scenario.Jobs;
import giveway.scenario.Layout;
import giveway.scenario.Link;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.scenario.Station;
import giveway.scenario.Tour;
import giveway.scenario.Waypoint;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioClassTest {
  @TempDir private Path folder;

  /** Compiles the generated class, and checks that its scenario prints as the same class again. */
  private String roundTrip(String text, String packageName) throws Exception {
    return roundTrip(Texts.scenario(text), packageName);
  }

  private String roundTrip(Scenario original, String packageName) throws Exception {
    JavaFile java = ScenarioClass.of(original, packageName);
    Path file = folder.resolve(java.path());
    Files.createDirectories(file.getParent());
    Files.writeString(file, java.text());
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", "-encoding", "US-ASCII", file.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> type = loader.loadClass(java.path().replace(".java", "").replace('/', '.'));
      Scenario scenario = (Scenario) type.getMethod("scenario").invoke(null);
      assertThat(ScenarioClass.of(scenario, packageName)).isEqualTo(java);
    }
    return java.text();
  }

  @Test
  void readsAsAPersonWouldWriteIt() throws Exception {
    String tour =
        Files.readString(Path.of(System.getProperty("giveway.root"), "examples/tour.way"));
    assertThat(roundTrip(tour, "a.b"))
        .contains(
            "package a.b;",
            ".speed(kmh(50))",
            ".left(degrees(90), 8.75)\n          .limit(7)",
            "PATH_NORTH.rotated(\"West\", degrees(90));",
            "Robot.named(\"turning\", MODEL_CAR, PATH_NORTH_LEFT).at(10).speed(5).build();",
            ".brake(ROBOT_COURIER, 4, 3)",
            "public static Simulation simulationTrouble() {");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "class",
        "Scenario",
        "Path",
        "String",
        "System",
        "Units",
        "giveway",
        "record",
        "_"
      })
  void anyNameGivesValidJava(String name) throws Exception {
    String text =
        Texts.SCENE.replace("Test", name)
            + """
            path Early = Late rotated 1 rad about (1, 2)
            path Late from (100, 0) to (120, 0)
            robot class: Car on North
            robot Class: Car on South
            robot rué: Car on Late
            """;
    assertThat(roundTrip(text, "")).contains("robotClass()", "robotClass_2()", "robotRu\\u00e9()");
  }

  @Test
  void idsAreGenerated() throws Exception {
    String text =
        """
        scenario Ids
        model M { shape circle diameter 1 m speed 1 m/s acceleration 1 m/s^2 braking 1 m/s^2 id "m" }
        point A (0, 0) map "hall-2" point B (10, 0) link A and B id "forth", "b\\"ack"
        station S at A id "s"
        """;
    assertThat(roundTrip(text, ""))
        .contains(
            ".id(\"m\")",
            ".id(\"forth\", \"b\\\"ack\")",
            ".withId(\"s\")",
            "named(\"A\", 0, 0).map(\"hall-2\").build()",
            "named(\"B\", 10, 0).build()");
  }

  @Test
  void levelsAreGenerated() throws Exception {
    String text =
        Texts.SCENE
            + """
            point A (0, 0) point B (10, 0) link A to B level -2
            path Up from (0, 0) to (10, 0) level 1 limit 2 m/s
            """;
    assertThat(roundTrip(text, "")).contains(".level(-2)", ".level(1)");
  }

  @Test
  void turnsReversalsWaitsAndCartsAreGeneratedAndRunAlike() throws Exception {
    assertThat(roundTrip(Texts.MOTION, "").replaceAll("\\n +", ""))
        .contains(
            ".shape(Shape.rectangle(2.4, 1.1)).addShape(Shape.polygon(",
            ".turning(degrees(45)).reverse(0.5).lateral(0.5)",
            ".turning(degrees(30), degrees(10))",
            ".cart(Shape.rectangle(2, 1), 2.6).cart(Shape.circle(1), 5)",
            ".to(10, 0).waitFor(20).to(4, 0).limit(0.4).level(0).backward().waitFor(1)",
            ".via(\"A\", \"B\").waitFor(2).via(\"C\")",
            ".limit(1).backward()");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Method main = loader.loadClass("Motion").getMethod("main", String[].class);
      assertThat(printed(() -> main.invoke(null, (Object) new String[0])))
          .isNotBlank()
          .isEqualTo(printed(() -> RunReport.runAndPrint(Texts.scenario(Texts.MOTION))));
    }
  }

  @Test
  void aGeneratedFleetRunsAlike() throws Exception {
    String text =
        Texts.PLANT
            + "simulation S { jobs Lifts rate 60 per h for 5 min brake Lifts.1 from 9 s for 9 s }";
    roundTrip(text, "");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Method main = loader.loadClass("Plant").getMethod("main", String[].class);
      assertThat(printed(() -> main.invoke(null, (Object) new String[0])))
          .contains("S: completed")
          .isEqualTo(printed(() -> RunReport.runAndPrint(Texts.scenario(text))));
    }
  }

  private static String printed(Callable<?> program) throws Exception {
    PrintStream standard = System.out;
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    System.setOut(new PrintStream(out, true, StandardCharsets.UTF_8));
    try {
      program.call();
    } finally {
      System.setOut(standard);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void trafficIsGeneratedWhole() throws Exception {
    String times =
        IntStream.range(0, 40_000).mapToObj(i -> i + ".5 s").collect(Collectors.joining(", "));
    String text =
        Texts.SCENE
            + """
            simulation A {
              flow Car on North, West rate 600 per h speed 0 m/s from 5 s for 1 min
              arrivals Car on South at 4 s, 0 s
              controller {
                policy exact  area 5 m  anticipate 2 m  latency 0.2 s  lock never
                backpressure every 100 s threshold 30 { phase North, South  phase West }
              }
            }
            simulation B {
              duration 12 h
              arrivals Car on North, West at %s speed 1 m/s
              controller { lock after 9 s  signal { phase North for 20 s  phase West for 10 s } }
            }
            """
                .formatted(times);
    assertThat(roundTrip(text, ""))
        .contains(
            "Flow.of(MODEL_CAR, PATH_NORTH, PATH_WEST)",
            ".rate(perHour(600))",
            ".speed(0)",
            ".from(5)",
            ".duration(60)",
            ".flow(Flow.of(MODEL_CAR, PATH_SOUTH).at(0, 4).build())",
            ".policy(Policy.EXACT)",
            ".area(5)",
            ".anticipate(2)",
            ".latency(0.2)",
            ".lockNever()",
            ".backpressure(100, 30)",
            ".phase(PATH_NORTH, PATH_SOUTH)",
            ".duration(43200)",
            ".lockAfter(9)",
            ".signalPhase(10, PATH_WEST)",
            " 39999.5");
  }

  @Test
  void aLayoutReadsAsBuilderCalls() throws Exception {
    String text =
        Texts.SCENE.replace("Test", "Layout")
            + """
            point A (0, 0) heading 90 deg
            point a (20, 0) id "\\"x\\" \\\\u000a \\n"
            point C (30, 10)
            link A to a for Car
            link a and C curve (30, 0) limit 36 km/h
            link C to A through (10, 40) (0, 30)
            path Turned = Main rotated 90 deg
            path Main via A, C, A
            robot r: Car on Main
            """;
    assertThat(roundTrip(text, "p"))
        .contains(
            "layout.add(Waypoint.named(\"A\", 0, 0).heading(degrees(90)).build());",
            "Link.twoWay(layout.point(\"a\"), layout.point(\"C\"))\n              .curve(new Point(30, 0))",
            ".onlyFor(MODEL_CAR)",
            "LAYOUT.path(\"Main\", MODEL_CAR).via(\"A\", \"C\", \"A\").build();",
            "public static Waypoint pointA_2() {");
  }

  @ParameterizedTest
  @ValueSource(ints = {10_000, 20_001})
  void aVastLayoutStillCompiles(int points) throws Exception {
    StringBuilder text = new StringBuilder("scenario LayoutPart1\n");
    for (int i = 0; i < points; i++) {
      text.append("point P%s (%s.25, 0.%s)\n".formatted(i, i, i));
      text.append(i == 0 ? "" : "link P%s to P%s through (%s.125, 1)\n".formatted(i - 1, i, i));
    }
    text.append("path All via P0");
    IntStream.range(1, 5000).forEach(i -> text.append(", P" + i));
    String java = roundTrip(text.toString(), "");
    assertThat(java.contains("Waypoint pointP9999()")).isEqualTo(points <= 10_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Plant", "Station", "Fleet", "Map", "StationsPart1"})
  void fleetsReadAsBuilderCalls(String name) throws Exception {
    String java = roundTrip(Texts.SHIFT.replace("Plant", name), "");
    assertThat(java.replaceAll(",\n +", ", ").replaceAll("\n +", ""))
        .contains(
            "Station.at(\"Dock\", LAYOUT.point(\"SA\"), 20)",
            "Fleet.of(\"Lifts\", MODEL_LIFT, pointP1(), pointP2(), pointP3()).withSize(2);",
            ".origins(stationDock()).destinations(stationRackA(), stationRackB()).rate(perHour(40))",
            ".at(0, 30)",
            ".rate(perHour(10)).from(5).duration(3600)",
            ".jobs(Jobs.of(FLEET_LIFTS).always().build())",
            ".tour(Tour.of(FLEET_TUGS, stationDock(), stationRackA(), stationRackB()))",
            ".breakdown(\"Lifts.2\", 600, 300)",
            ".close(pointA(), pointB(), 3600, 1200)",
            "Fleet fleetTugs() {")
        .doesNotContain("admission");
  }

  @ParameterizedTest
  @CsvSource({"10000, 4000, 5000", "11000, 9000, 1000"})
  void aVastPlantStillCompiles(int size, int stationCount, int robots) throws Exception {
    Layout.Builder site = Layout.builder();
    Waypoint[] points =
        IntStream.range(0, size)
            .mapToObj(i -> Waypoint.named("P" + i, 3 * i, 0).build())
            .toArray(Waypoint[]::new);
    List.of(points).forEach(site::add);
    IntStream.range(1, size).forEach(i -> site.add(Link.twoWay(points[i - 1], points[i]).build()));
    Station[] stations =
        IntStream.range(0, stationCount)
            .mapToObj(i -> Station.at("S" + i, points[i], i + 0.5))
            .toArray(Station[]::new);
    Fleet fleet =
        Fleet.of("F", Texts.scenario(Texts.PLANT).models().get(0), points).withSize(robots);
    Jobs jobs =
        Jobs.of(fleet)
            .origins(stations)
            .at(IntStream.range(0, 9000).asDoubleStream().toArray())
            .build();
    Scenario scenario =
        Scenario.named("Vast")
            .layout(site.build())
            .simulations(
                Simulation.named("A").jobs(jobs).close(points[0], points[1], 0, 1).build(),
                Simulation.named("B").duration(9).tour(Tour.of(fleet, stations)).build())
            .build();
    String java = roundTrip(scenario, "");
    assertThat(java.contains("\"P0 P1 P2 P3 P4 P5 P6 P7 P8 P9\",")).isTrue();
    assertThat(java.contains("Station stationS3999()")).isEqualTo(stationCount <= 4000);
  }

  @Test
  void aVeryLongPathStillCompiles() throws Exception {
    String points =
        IntStream.range(1, 9000)
            .mapToObj(i -> " to (" + i + ".5, 0.5)")
            .collect(Collectors.joining());
    assertThat(roundTrip("scenario Long path P from (0, 0)" + points, ""))
        .contains(".to(8999.5, 0.5)");
  }
}
