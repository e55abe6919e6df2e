package giveway.picture;

import static giveway.picture.Svg.extent;
import static giveway.picture.Svg.find;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Flow;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Reads the pictures back as XML, and measures them against their own axes. */
class PicturesTest {
  private static final Robot[] SQUARE = Scenes.polygon(4, 3.5, Scenes.CAR, 40);
  private static final PriorityGraph GRIDLOCK =
      PriorityGraph.of(Scenes.regions(SQUARE), Scenes.around(SQUARE, true));

  @Test
  void theGridlockIsDrawnToScaleWithWhoWaitsForWhom() throws Exception {
    Picture picture = Pictures.junction(GRIDLOCK);
    String body = find(picture, "//g[@class='robot stuck']/path/@d").get(0);
    assertThat(extent(picture, body, 0)).containsExactly(new double[] {0.85, 2.65}, within(0.01));
    assertThat(extent(picture, body, 1)).containsExactly(new double[] {-3.65, 0.85}, within(0.01));
    assertThat(find(picture, "//g[@class='waits']/title"))
        .containsExactlyInAnyOrder(
            "r0 waits for r1", "r1 waits for r2", "r2 waits for r3", "r3 waits for r0");
    assertThat(extent(picture, find(picture, "//path[@class='conflicts']/@d").get(0), 0))
        .containsExactly(new double[] {-2.65, 2.65}, within(0.01));
  }

  @Test
  void theObstacleIsTheZoneAndTheForbiddenPartLiesOnTheFollowersSide() throws Exception {
    Picture picture = Pictures.coordinationSpace(GRIDLOCK, SQUARE[1], SQUARE[0]);
    String obstacle = find(picture, "//path[@class='obstacle']/@d").get(0);
    assertThat(extent(picture, obstacle, 0))
        .containsExactly(new double[] {35.1, 41.4}, within(0.03));
    assertThat(extent(picture, obstacle, 1))
        .containsExactly(new double[] {38.6, 44.9}, within(0.03));
    String forbidden = find(picture, "//path[@class='forbidden']/@d").get(0);
    assertThat(extent(picture, forbidden, 0)).containsExactly(new double[] {0, 41.4}, within(0.03));
    assertThat(extent(picture, forbidden, 1)[0]).isCloseTo(38.6, within(0.03));
  }

  @Test
  void theGraphMarksItsTightestLoop() throws Exception {
    assertThat(find(Pictures.priorityGraph(GRIDLOCK), "//g[@class='edge loop']/title"))
        .containsExactlyInAnyOrder("r1 > r0", "r2 > r1", "r3 > r2", "r0 > r3");
  }

  static IntStream seeds() {
    return RandomScenes.seeds(12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void anySceneGivesWellFormedPicturesWithItsZones(int seed) throws Exception {
    RandomScenes random = new RandomScenes(seed);
    Regions regions = random.passableRing(3);
    PriorityGraph graph = PriorityGraph.of(regions, random.priorities(regions));
    assertThat(find(Pictures.junction(graph), "//g[@class='path']")).hasSize(3);
    assertThat(find(Pictures.priorityGraph(graph), "//circle")).hasSize(3);
    for (Zone zone :
        regions.zones().stream().filter(each -> each.number(each.first()) == 1).toList()) {
      Picture picture = Pictures.coordinationSpace(graph, zone.first(), zone.second());
      assertThat(extent(picture, find(picture, "//path[@class='obstacle']/@d").get(0), 0))
          .containsExactly(
              new double[] {zone.from(zone.first()), zone.to(zone.first())}, within(0.05));
    }
  }

  @Test
  void whatXmlCannotHoldIsReplaced() throws Exception {
    Robot robot =
        Scenes.robot("<a>\u0001\uD800&", Scenes.CAR, Scenes.line(5e6, 4e6, 5e6 + 30, 4e6));
    assertThat(find(Pictures.junction(Scenes.regions(robot)), "//text"))
        .contains("<a>\uFFFD\uFFFD&", "5000020");
  }

  @Test
  void aRunPastItsBudgetIsThinnedAndThenCutAndSaysSo() {
    Simulation simulation =
        Simulation.named("S")
            .duration(3600)
            .flow(Flow.of(Scenes.CAR, Scenes.line(0, 0, 100, 0)).rate(0.3).build())
            .build();
    Regions regions = Regions.of(Scenario.named("S").simulations(simulation).build());
    Page page = new Page("S");
    Film.of(regions, Simulator.of(regions, simulation), 300, Optional.empty()).play(page);
    assertThat(page.html(false))
        .contains("it holds one step in 32")
        .containsPattern("it shows the first \\d+\\.\\d+ s of 3600.00 s");
  }
}
