package giveway.importers.sumo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import giveway.geometry.Pose;
import giveway.geometry.Shape;
import giveway.importers.ImportException;
import giveway.importers.Imported;
import giveway.importers.Note;
import giveway.importers.input.Xml;
import giveway.region.Regions;
import giveway.scenario.Itinerary;
import giveway.scenario.Link;
import giveway.scenario.Robot;
import giveway.simulation.Observer;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Whole networks, as points and links. */
class DistrictTest {
  private static final String TWO_THAT_MEET =
      "<trip id='a' depart='0' from='wm' to='me' departSpeed='max'/>"
          + "<trip id='b' depart='0' from='sk' to='kn' departSpeed='max'/>";

  /** One lane leads to the right of two, and only the left goes on; then two go side by side. */
  private static final String WEAVE =
      """
      <net>
        <edge id="a" from="0" to="1"><lane id="a_0" speed="10" shape="0,0 100,0"/></edge>
        <edge id="b" from="1" to="2"><lane id="b_0" speed="10" shape="110,0 END,0"/>
          <lane id="b_1" speed="10" shape="110,3.2 END,3.2"/></edge>
        <edge id="c" from="2" to="3"><lane id="c_0" speed="10" shape="210,3.2 400,3.2"/>
          <lane id="c_1" speed="10" shape="210,6.4 400,6.4"/></edge>
        <connection from="a" to="b" fromLane="0" toLane="0"/>
        <connection from="b" to="c" fromLane="1" toLane="0"/>
        <connection from="b" to="c" fromLane="1" toLane="1"/>
      </net>
      """;

  @TempDir Path folder;

  private Imported district(String net, String demand) throws IOException {
    return district(Files.writeString(folder.resolve("a.net.xml"), net), demand);
  }

  private Imported district(Path net, String demand) throws IOException {
    Path routes = Files.writeString(folder.resolve("a.rou.xml"), "<routes>" + demand + "</routes>");
    return SumoNetwork.read(net).district(List.of(routes), "A", "a-layout.way");
  }

  private static Simulator simulator(Imported district) {
    Regions regions = district.compile();
    return Simulator.of(regions, regions.scenario().runs().get(0));
  }

  private static List<Link> links(giveway.geometry.Path path) {
    return Itinerary.of(path).orElseThrow().legs().stream().map(leg -> leg.link()).toList();
  }

  @ParameterizedTest
  @CsvSource({"',6', 0, 1", "',-6', 0, -1", "'', 0, 1"})
  void aBridgeOrATunnelCostsNobodyAnyTime(String height, int street, int other) throws IOException {
    Imported district = district(Nets.BRIDGE.replace(",6", height), TWO_THAT_MEET);
    RunResult result = simulator(district).run();
    assertThat(result.exited()).isEqualTo(2);
    assertThat(result.junctions()).isEmpty();
    assertThat(result.delays().max()).isCloseTo(0, within(1e-6));
    List<Integer> levels =
        district.compile().scenario().layout().links().stream()
            .map(Link::level)
            .distinct()
            .toList();
    assertThat(levels).containsExactlyInAnyOrder(street, other);
    assertThat(district.notes())
        .extracting(Note::kind)
        .contains(height.isEmpty() ? "guessed-bridges" : "bridges");
    assertThat(district.compile().scenario().layout().links())
        .filteredOn(link -> link.level() != 0)
        .allSatisfy(link -> assertThat(link.legs().get(0).path().length()).isLessThan(100));
  }

  @Test
  void roadsThatCrossAtOneHeightConflict() throws IOException {
    String net = Nets.BRIDGE.replace(",6", ",0").replace("0,200,0", "0,200,2");
    Imported district = district(net, TWO_THAT_MEET);
    assertThat(district.notes()).extracting(Note::kind).contains("overpasses");
    assertThat(simulator(district).run(new Footprints()).junctions()).hasSize(1);
  }

  @Test
  void aRoadThatRunsInAnotherAndThenLeavesAcrossItIsNoBridge() throws IOException {
    String net =
        """
        <net>
          <edge id="wm" from="w" to="m"><lane id="wm_0" speed="10" shape="0,0 300,0"/></edge>
          <edge id="sk" from="w" to="k"><lane id="sk_0" speed="10" shape="0,-1 130,-1 200,30"/></edge>
        </net>""";
    String trips =
        "<trip id='a' depart='0' from='wm' to='wm'/><trip id='b' depart='0' from='sk' to='sk'/>";
    Imported district = district(net, trips);
    assertThat(district.layout().orElseThrow().text()).doesNotContainPattern("level -?\\d");
    assertThat(simulator(district).run(new Footprints()).exited()).isEqualTo(2);
  }

  @Test
  void demandThatAllLiesOutsideTheTimesIsAnError() throws IOException {
    district(Nets.BRIDGE, TWO_THAT_MEET);
    SumoNetwork late = SumoNetwork.read(folder.resolve("a.net.xml")).withBegin(Duration.ofHours(1));
    assertThatExceptionOfType(ImportException.class)
        .isThrownBy(() -> late.district(List.of(folder.resolve("a.rou.xml")), "A", "a.way"))
        .withMessageContaining("2 vehicles departing before the begin");
  }

  @Test
  void roadsThatCrossBesideTheirJunctionStayOnOneLevel() throws IOException {
    String near =
        """
        <net>
          <edge id="wm" from="w" to="m"><lane id="wm_0" speed="10" shape="-200,0 10,0"/></edge>
          <edge id="me" from="m" to="e"><lane id="me_0" speed="10" shape="20,0 200,0"/></edge>
          <edge id="sk" from="s" to="m"><lane id="sk_0" speed="10" shape="0,-200 0,10"/></edge>
          <edge id="kn" from="m" to="n"><lane id="kn_0" speed="10" shape="0,20 0,200"/></edge>
          <connection from="wm" to="me" fromLane="0" toLane="0"/>
          <connection from="sk" to="kn" fromLane="0" toLane="0"/>
        </net>""";
    RunResult result = simulator(district(near, TWO_THAT_MEET)).run(new Footprints());
    assertThat(result.junctions()).hasSize(1);
    assertThat(result.delays().max()).isGreaterThan(0.3);
  }

  @ParameterizedTest
  @CsvSource({"200", "111"})
  void aRouteChangesLanesWhereItMustAndSharesOutTheRest(String end) throws IOException {
    Imported district =
        district(WEAVE.replace("END", end), "<flow id='f' from='a' to='c' end='300' number='60'/>");
    assertThat(district.notes()).filteredOn(note -> note.kind().equals("change-links")).hasSize(1);
    RunResult result = simulator(district).run(new Footprints());
    assertThat(result.succeeded()).isTrue();
    assertThat(result.traffic().orElseThrow().byPath().values())
        .extracting(delays -> delays.exited())
        .containsExactly(30, 30);
    assertThat(district.compile().scenario().paths())
        .extracting(path -> path.poseAt(path.length()).y())
        .satisfiesExactlyInAnyOrder(
            y -> assertThat(y).isCloseTo(3.2, within(1e-9)),
            y -> assertThat(y).isCloseTo(6.4, within(1e-9)));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 2.5, 397.5",
    "departPos='60', 50, 397.5",
    "arrivalPos='-92', 2.5, 310",
    "departPos='99' arrivalPos='1', 92, 220"
  })
  void tripsBeginAndEndWithinTheirRoads(String places, double from, double to) throws IOException {
    Imported district =
        district(
            WEAVE.replace("END", "200"),
            "<trip id='t' depart='0' from='a' to='c' " + places + "/>");
    giveway.geometry.Path path = district.compile().scenario().paths().get(0);
    assertThat(path.poseAt(0).x()).isCloseTo(from, within(1e-9));
    assertThat(path.poseAt(path.length()).x()).isCloseTo(to, within(1e-9));
  }

  @Test
  void eachClassKeepsItsOwnLimitsAndLanes() throws IOException {
    String net =
        WEAVE
            .replace("END", "200")
            .replace("<lane id=\"c_0\"", "<lane allow='truck' id=\"c_0\"")
            .replace("<edge id=\"a\"", "<edge type='t' id=\"a\"")
            .replace("</net>", "<type id='t'><restriction vClass='truck' speed='5'/></type></net>");
    Imported district =
        district(
            net,
            "<vType id='truck' vClass='truck'/><flow id='f' from='a' to='c' end='300' number='60'/>"
                + "<trip id='t' type='truck' depart='0' from='a' to='c'/>");
    simulator(district)
        .run(
            (time, robot, position, speed) -> {
              boolean truck = robot.model().name().equals("Truck");
              Pose at = robot.path().poseAt(position);
              assertThat(speed).isLessThanOrEqualTo(truck && at.x() < 100 ? 5 : 10);
              assertThat(truck || at.x() < 220 || at.y() > 6).isTrue();
            });
    assertThat(district.compile().scenario().paths())
        .extracting(path -> links(path).get(0).limit().orElse(10))
        .containsExactlyInAnyOrder(5.0, 10.0);
  }

  @Test
  void aNetworkWithNoDemandGetsSomeThatRuns() throws IOException {
    Imported district = district(Nets.avenue(10), "");
    assertThat(district.notes()).extracting(Note::kind).contains("made-up");
    RunResult result = simulator(district).run();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.exited())
        .isEqualTo(result.arrived())
        .isCloseTo(30 * district.flows(), withinPercentage(20));
    assertThat(district.flows()).isGreaterThan(8);
  }

  @Test
  void pathsKeepTheirNamesWhenOtherDemandIsAdded() throws IOException {
    String first = "<trip id='a' depart='0' from='in3' to='out3'/>";
    String name = district(Nets.avenue(10), first).compile().scenario().paths().get(0).name();
    assertThat(
            district(Nets.avenue(10), "<trip id='b' depart='0' from='a0' to='a9'/>" + first).text())
        .contains(" on " + name + " at");
  }

  /** Random trips between any two roads, turning back included, of mixed vehicles. */
  @ParameterizedTest
  @CsvSource({
    "1, --rand --rand.iterations 12 -L 2 --rand.random-lanenumber",
    "2, --grid --grid.number 3 --grid.length 40 --no-internal-links",
    "3, --spider --spider.arm-number 3 --spider.circle-number 1 -L 2 --turn-lanes 1 --lefthand"
  })
  void everyTripGetsThroughOnItsOwnRoadsAndNoneOverlap(int seed, String kind) throws Exception {
    SumoTools.require();
    SumoTools.run(folder, "netgenerate -o a.net.xml --seed " + seed + " " + kind);
    Path file = folder.resolve("a.net.xml");
    List<String> roads = List.copyOf(NetReader.read(file).roads.keySet());
    SplittableRandom random = new SplittableRandom(seed);
    String trips =
        IntStream.range(0, 150)
            .mapToObj(
                i ->
                    "<trip id='%s' type='%s' depart='%s' from='%s' to='%s'/>"
                        .formatted(
                            i,
                            i % 10 == 0 ? "bus" : "DEFAULT_VEHTYPE",
                            i,
                            roads.get(random.nextInt(roads.size())),
                            roads.get(random.nextInt(roads.size()))))
            .collect(Collectors.joining("", "<vType id='bus' vClass='bus'/>", ""));
    Imported district = district(file, trips);
    RunResult result = simulator(district).run(new Footprints());
    assertThat(result.succeeded()).isTrue();
    assertThat(result.exited()).isEqualTo(150);

    Recording routed =
        new Recording(ConfigurationReader.read(file).adding(List.of(folder.resolve("a.rou.xml"))));
    List<String> driven =
        district.compile().scenario().paths().stream().map(DistrictTest::roadsOf).toList();
    assertThat(driven)
        .hasSameElementsAs(routed.vehicles.stream().map(each -> spelt(each.edges())).toList());
  }

  private static String spelt(String edges) {
    return Xml.words(edges).stream().map(Names::spelt).collect(Collectors.joining(" "));
  }

  /** By the names of the points that it passes. */
  private static String roadsOf(giveway.geometry.Path path) {
    List<String> roads = new ArrayList<>();
    for (Link link : links(path)) {
      for (var point : List.of(link.from(), link.to())) {
        String road = point.name().replaceFirst("_\\d_[a-z]+\\d*$", "");
        if (roads.isEmpty() || !roads.get(roads.size() - 1).equals(road)) {
          roads.add(road);
        }
      }
    }
    return String.join(" ", roads);
  }

  @ParameterizedTest
  @CsvSource({
    "networks/cologne3/cologne3.sumocfg, , 2856, 3",
    "networks/cologne8/cologne8.sumocfg, , 2046, 3",
    "networks/ingolstadt7/ingolstadt7.sumocfg, , 3031, 5",
    "networks/blocks/blocks.net.xml, blocks_500.rou.xml, 4007, 15",
    "bologna-acosta/run.sumocfg, , 8779, 15"
  })
  void realDistrictsLoseLittleTime(String name, String routes, int vehicles, double mostDelay)
      throws IOException {
    Path file = Path.of(System.getProperty("giveway.data"), name);
    assumeTrue(Files.exists(file), "needs the real districts: see -Dgiveway.data");
    List<Path> more = routes == null ? List.of() : List.of(file.resolveSibling(routes));
    RunResult result = simulator(SumoNetwork.read(file).district(more, "A", "a.way")).run();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.exited()).isEqualTo(vehicles);
    assertThat(result.delays().mean()).isLessThan(mostDelay);
  }

  /** Fails if two vehicles' rectangles overlap, by JTS. */
  private static final class Footprints implements Observer {
    private final List<Geometry> placed = new ArrayList<>();
    private double now = -1;

    @Override
    public void observe(double time, Robot robot, double position, double speed) {
      if (time > now) {
        now = time;
        placed.clear();
      }
      Shape.Rectangle box = (Shape.Rectangle) robot.model().shape();
      Envelope size =
          new Envelope(-box.length() / 2, box.length() / 2, -box.width() / 2, box.width() / 2);
      size.expandBy(-1e-4);
      Pose at = robot.poseAt(position);
      Geometry body =
          AffineTransformation.rotationInstance(at.heading())
              .translate(at.x(), at.y())
              .transform(new GeometryFactory().toGeometry(size));
      assertThat(placed.stream().anyMatch(body::intersects)).as("%s at %s", robot, time).isFalse();
      placed.add(body);
    }
  }
}
