package giveway.importers.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.importers.input.Xml;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gives the same seeded demand to the importer and to the real SUMO, and compares the vehicles. */
class AgainstSumoTest {
  private record Departure(String type, double time, String edges) {}

  @TempDir Path folder;

  @BeforeAll
  static void needsSumo() {
    SumoTools.require();
  }

  /** SUMO's routing is kept to the speeds of the empty network. */
  @ParameterizedTest
  @CsvSource({
    "1, 0, --tls.guess",
    "2, 0:01:40, --no-internal-links",
    "3, 33, -j=right_before_left",
    "6, 120, -j=priority"
  })
  void theSameVehiclesDepartAtTheSameTimesOnTheSameRoutes(int seed, String begin, String kind)
      throws IOException, InterruptedException {
    SumoTools.run(
        folder,
        "netgenerate --rand --rand.iterations 40 -L 2 -o a.net.xml --seed " + seed + " " + kind);
    RandomDemand demand = new RandomDemand(NetReader.read(folder.resolve("a.net.xml")), seed, 150);
    Files.writeString(folder.resolve("a.add.xml"), demand.additions());
    Files.writeString(folder.resolve("a.rou.xml"), demand.routes());
    Path configuration =
        Files.writeString(
            folder.resolve("a.sumocfg"),
            """
            <configuration><net-file value="a.net.xml"/><route-files value="a.rou.xml"/>
            <additional-files value="a.add.xml"/><begin value="%s"/><end value="1200"/>
            <junction-taz value="true"/><device.rerouting.adaptation-interval value="0"/>
            </configuration>"""
                .formatted(begin));
    SumoTools.run(
        folder,
        """
        sumo -c a.sumocfg --xml-validation.net never --xml-validation.routes never --no-step-log
        --vehroute-output out.xml --vehroute-output.intended-depart --vehroute-output.last-route
        --vehroute-output.write-unfinished --eager-insert --precision 3""");
    Map<String, List<Departure>> theirs = byType(departures(folder.resolve("out.xml")).stream());
    Recording recording = new Recording(ConfigurationReader.read(configuration));
    Map<String, List<Departure>> ours =
        byType(
            recording.vehicles.stream()
                .map(each -> new Departure(each.type().id(), each.time(), each.edges())));
    assertThat(ours.keySet()).hasSizeGreaterThan(100).isEqualTo(theirs.keySet());
    theirs.forEach(
        (type, expected) -> {
          String element =
              demand
                  .routes()
                  .lines()
                  .filter(line -> line.contains("'" + type + "'"))
                  .findAny()
                  .orElseThrow();
          assertThat(ours.get(type))
              .as(element)
              .zipSatisfy(
                  expected,
                  (one, other) -> {
                    assertThat(one.time).as(element).isCloseTo(other.time, within(0.05));
                    assertThat(one.edges).as(element).isEqualTo(other.edges);
                  });
        });
  }

  private static Map<String, List<Departure>> byType(Stream<Departure> departures) {
    return departures
        .sorted(Comparator.comparingDouble(Departure::time))
        .collect(Collectors.groupingBy(Departure::type));
  }

  private static List<Departure> departures(Path output) throws IOException {
    List<Departure> departures = new ArrayList<>();
    try (Xml xml = new Xml(output)) {
      xml.children(
          () -> {
            if (xml.name().equals("vehicle")) {
              String type = xml.get("type");
              double time = xml.time("depart").orElseThrow();
              xml.children(
                  () ->
                      xml.optional("edges")
                          .ifPresent(edges -> departures.add(new Departure(type, time, edges))));
            }
          });
    }
    return departures;
  }
}
