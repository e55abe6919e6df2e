package giveway.traffic;

import static giveway.traffic.Junctions.CAR;
import static giveway.traffic.Junctions.flow;
import static giveway.traffic.Junctions.simulator;
import static giveway.traffic.NetworkPropertiesTest.states;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.network.Lane;
import giveway.network.Network;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.testing.RandomScenes;
import giveway.testing.Witness;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What real streets have: short blocks, speed limits, bends, and many models of one size. */
class StreetsTest {
  private static Model like(String name, double speed, double acceleration, double braking) {
    return Model.named(name)
        .shape(CAR.shape())
        .wheelbase(3)
        .speed(speed)
        .acceleration(acceleration)
        .braking(braking)
        .build();
  }

  private static Path across(int number, double x, double limit) {
    return Path.named("Across" + number).from(x, -150).to(x, 150).limit(limit).build();
  }

  private static Path[] sideStreets(double apart, double limit) {
    return IntStream.range(0, 8).mapToObj(i -> across(i, i * apart, limit)).toArray(Path[]::new);
  }

  @Test
  void aPlatoonPassesShortBlocksWithoutLoss() {
    Path avenue = Path.named("Avenue").from(-150, 0).to(400, 0).build();
    Simulator simulator =
        simulator(
            Simulation.named("S")
                .flow(
                    Flow.of(CAR, avenue)
                        .at(IntStream.range(0, 30).asDoubleStream().toArray())
                        .build())
                .flow(Flow.of(CAR, sideStreets(18, 20)).at(200).build()));
    assertThat(simulator.network().orElseThrow().lanes())
        .extracting(Lane::capacity)
        .anyMatch(capacity -> capacity <= 2);
    RunResult result = simulator.run(new Witness(simulator.simulation()));
    assertThat(result.exited()).isEqualTo(38);
    assertThat(result.delays().max()).isLessThan(0.1);
  }

  @Test
  void aTopSpeedThatNoRoadAllowsChangesNothing() {
    RunResult[] results = new RunResult[2];
    for (int i = 0; i < 2; i++) {
      Model model = like("Car", i == 0 ? 10 : 50, 2.5, 4);
      Path avenue = Path.named("Avenue").from(-150, 0).to(600, 0).limit(10).build();
      results[i] =
          simulator(
                  Simulation.named("S")
                      .duration(600)
                      .flow(flow(model, 900, avenue))
                      .flow(flow(model, 400, sideStreets(60, 10))))
              .run();
    }
    assertThat(results[1].junctions()).hasSameSizeAs(results[0].junctions()).hasSize(8);
    assertThat(results[1].delays().mean()).isCloseTo(results[0].delays().mean(), within(0.1));
  }

  @Test
  void aSideRoadGetsItsTurnsAtAMergeWithAnEndlessQueue() {
    Path main = Path.named("Main").from(-150, 0).to(150, 0).build();
    Path side = Path.named("Side").from(-100, -200).to(-100, -30).to(0, 0).to(150, 0).build();
    Path other = Path.named("Other").from(-200, -120).to(0, -120).build();
    RunResult result =
        simulator(
                Simulation.named("S")
                    .duration(1800)
                    .flow(flow(CAR, 9000, main))
                    .flow(flow(CAR, 360, side))
                    .flow(flow(CAR, 50, other)))
            .run();
    assertThat(result.junctions()).hasSize(2);
    assertThat(result.traffic().orElseThrow().waiting()).isGreaterThan(100);
    assertThat(result.traffic().orElseThrow().byPath().get(side).mean()).isLessThan(30);
  }

  /** A winding avenue with changing limits, and three models that differ only in their motion. */
  private static Simulator winding(int seed) {
    RandomScenes random = new RandomScenes(seed);
    PathBuilder line = Path.named("Avenue").from(-150, 0);
    for (int x = -140; x <= 300; x += 10) {
      line.to(x, random.between(-1.5, 1.5)).limit(Math.floorDiv(x, 70) % 2 == 0 ? 12 : 6 + seed);
    }
    Path avenue = line.build();
    Path[] sides = {across(0, 0, 8), across(1, 120, 12), across(2, 240, 5)};
    Simulation.Builder simulation = Simulation.named("S").seed(seed).randomBraking(0.0005, 0.1);
    for (Model model : new Model[] {like("A", 20, 3, 7), like("B", 12, 1, 2), like("C", 9, 2, 4)}) {
      simulation
          .flow(Flow.of(model, avenue).rate(0.15).duration(120).build())
          .flow(Flow.of(model, sides).rate(0.05).duration(120).build());
    }
    return simulator(simulation);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void modelsOfOneSizeShareStretchesAndNeverOverlap(int seed) {
    Simulator simulator = winding(seed);
    Network network = simulator.network().orElseThrow();
    assertThat(network.stretches()).filteredOn(each -> !each.lane().isApproach()).hasSize(2);
    RunResult result = simulator.run(new Witness(simulator.simulation()));
    assertThat(result.succeeded()).isTrue();
    assertThat(result.exited()).isEqualTo(result.arrived()).isGreaterThan(60);
    assertThat(states(winding(seed).withoutShortcuts())).isEqualTo(states(simulator));
  }
}
