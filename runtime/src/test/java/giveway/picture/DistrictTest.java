package giveway.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import giveway.geometry.Path;
import giveway.region.Regions;
import giveway.report.RunReport;
import giveway.scenario.Flow;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.Observer;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.simulation.Snapshot;
import giveway.testing.Scenes;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** An avenue that 31 streets cross, of which only the one at x = 900 is busy. */
class DistrictTest {
  private static final Simulation AVENUE = avenue();
  private static final Regions REGIONS =
      Regions.of(Scenario.named("S").simulations(AVENUE).build());

  private static Simulation avenue() {
    Simulation.Builder run = Simulation.named("S").duration(600);
    run.flow(
        Flow.of(Scenes.CAR, Path.named("Avenue").from(0, 0).to(9600, 0).build())
            .at(every(7))
            .build());
    for (int i = 1; i <= 31; i++) {
      Path street = Path.named("Street" + i).from(300 * i, -300).to(300 * i, 300).build();
      run.flow(Flow.of(Scenes.CAR, street).at(every(i == 3 ? 5 : 600)).build());
    }
    return run.build();
  }

  /** Arrivals so far apart that none waits off the scene, which no lane would count. */
  private static double[] every(int seconds) {
    return IntStream.range(0, 600 / seconds).mapToDouble(i -> i * seconds).toArray();
  }

  @Test
  void theLanesLoseWhatTheRunLosesAndMostBeforeTheBusyJunction() {
    Simulator simulator = Simulator.of(REGIONS, AVENUE);
    StreetLosses losses = new StreetLosses(AVENUE, simulator.robots());
    RunResult result =
        simulator.run(
            new Observer() {
              @Override
              public void observe(double time, Robot robot, double position, double speed) {}

              @Override
              public void observe(Snapshot seen) {
                losses.observe(seen);
              }
            });
    List<StreetLosses.Piece> pieces = losses.pieces();
    double all = pieces.stream().mapToDouble(each -> each.lost).sum();
    assertThat(all).isCloseTo(result.meanDelay() * result.arrived(), withinPercentage(10));
    assertThat(
            pieces.stream()
                .filter(each -> Math.abs(each.path.poseAt(each.from).x() - 900) < 150)
                .mapToDouble(each -> each.lost)
                .sum())
        .isGreaterThan(all / 2);
  }

  @Test
  void theTextListsThePathsThatLoseMostAndTheMapNamesNone() {
    RunResult result = Simulator.of(REGIONS, AVENUE).run();
    String text = RunReport.of(result);
    List<String> rows = text.lines().filter(line -> line.matches("  (Avenue|Street).*")).toList();
    assertThat(rows).hasSize(30);
    // Street1 has the higher mean, but only one car.
    assertThat(rows.get(0)).startsWith("  Street3 ");
    assertThat(rows.get(1)).startsWith("  Street1 ");
    assertThat(text).contains("30 paths of 32", "--json has the other 2 too");
    assertThat(Pictures.delays(REGIONS, result).svg())
        .containsPattern(">J3: [5-9]\\d %<")
        .doesNotContain("Avenue");
  }
}
