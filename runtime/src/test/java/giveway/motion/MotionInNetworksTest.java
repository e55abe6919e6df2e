package giveway.motion;

import static giveway.Units.degrees;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.check.Check;
import giveway.check.Code;
import giveway.check.Finding;
import giveway.geometry.Path;
import giveway.region.Regions;
import giveway.report.RunReport;
import giveway.scenario.Admission;
import giveway.scenario.ControlLaw;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.NoiseMode;
import giveway.scenario.Policy;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.Delays;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.testing.RandomNetworks;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Robots that turn, reverse, wait and tow, under a controller. */
class MotionInNetworksTest {
  static IntStream seeds() {
    return RandomScenes.seeds(24);
  }

  private static Simulator simulator(Simulation simulation) {
    return Simulator.of(
        Regions.of(Scenario.named("S").simulations(simulation).build()), simulation);
  }

  private static Simulation.Builder troubled(Yards yards, int seed) {
    Admission.Builder admission = Admission.builder().latency(yards.oneOf(0, 0, 0.5));
    if (yards.oneIn(2)) {
      admission.policy(List.of(Policy.values()).get(yards.random.below(4)));
    }
    Simulation.Builder simulation =
        Simulation.named("S")
            .seed(seed)
            .step(yards.oneOf(0.25, 0.5))
            .admission(admission.build())
            .control(yards.oneIn(4) ? ControlLaw.SMOOTH : ControlLaw.ACCELERATION)
            .noise(yards.oneIn(2) ? NoiseMode.WORST : NoiseMode.RANDOM);
    return yards.oneIn(3) ? simulation.randomBraking(0.01, 0.1) : simulation;
  }

  /** Aisles, passing bays, or one yard. */
  private static Path[] paths(Yards yards, int seed) {
    if (seed % 4 == 0) {
      return IntStream.range(0, 4)
          .mapToObj(i -> Scenes.turned(yards.wandering(), degrees(90 * i)))
          .toArray(Path[]::new);
    }
    List<Path> plain = RandomNetworks.of(seed % 4 == 3 ? 4 : seed % 4, yards.random).paths();
    return plain.stream()
        .map(path -> yards.withStops(Yards.original(path), path.name()))
        .toArray(Path[]::new);
  }

  static Simulation overloaded(int seed) {
    Yards yards = new Yards(seed);
    while (true) {
      try {
        Path[] paths = paths(yards, seed);
        Simulation.Builder simulation = troubled(yards, seed);
        int models = 1 + yards.random.below(2);
        for (int i = 0; i < models; i++) {
          simulation.flow(
              Flow.of(yards.model(yards.oneIn(3)), paths)
                  .rate(1.0 / paths.length / models)
                  .duration(25)
                  .build());
        }
        return simulation.build();
      } catch (IllegalArgumentException refused) {
        assertThat(refused).hasMessageContaining("axles");
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingOverlapsAndEverythingDrains(int seed) {
    Simulation simulation = overloaded(seed);
    Simulator simulator = simulator(simulation);
    RunResult result = simulator.run(new MotionWitness(simulation));
    assertThat(result.succeeded()).as(() -> RunReport.of(result)).isTrue();
    assertThat(result.exited()).isEqualTo(result.arrived()).isGreaterThan(5);
    assertThat(simulator.withoutShortcuts().run().meanDelay()).isEqualTo(result.meanDelay());
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void namedRobotsThatPassTheCheckGetThrough(int seed) {
    Yards yards = new Yards(seed);
    while (true) {
      Robot[] robots = yards.scene(4, seed % 2 == 0).scenario().robots().toArray(Robot[]::new);
      Simulation simulation = troubled(yards, seed).build();
      Regions regions =
          Regions.of(Scenario.named("S").robots(robots).simulations(simulation).build());
      if (Check.of(regions).findings().stream()
          .map(Finding::code)
          .noneMatch(code -> code.isError() || code == Code.THIN_MARGIN)) {
        RunResult result = Simulator.of(regions, simulation).run(new MotionWitness(simulation));
        assertThat(result.succeeded()).as(() -> RunReport.of(result)).isTrue();
        return;
      }
    }
  }

  /** The crossings are so many metres apart, and the robot waits half way. */
  @ParameterizedTest
  @ValueSource(doubles = {4, 6, 10, 40})
  void aRobotThatWaitsBetweenTwoCrossingsHoldsNeither(double apart) {
    Model lift = Yards.lift().build();
    Path aisle = Scenes.pathFrom(-20, 0).to(apart / 2, 0).waitFor(60).to(apart + 10, 0).build();
    Path first = Scenes.line(0, -20, 0, 10);
    Path second = Scenes.line(apart, -20, apart, 10);
    for (Policy policy : Policy.values()) {
      Simulation simulation =
          Simulation.named("S")
              .admission(Admission.builder().policy(policy).latency(0.2).build())
              .flow(Flow.of(lift, aisle).at(0).build())
              .flow(Flow.of(lift, first, second).at(10, 15, 30, 45).build())
              .build();
      RunResult result = simulator(simulation).run(new MotionWitness(simulation));
      assertThat(result.exited()).isEqualTo(9);
      assertThat(result.maxDelay()).as("%s", policy).isLessThan(1);
    }
  }

  /** The station is so many metres past the crossing, with a second crossing beyond it or none. */
  @ParameterizedTest
  @ValueSource(doubles = {2, 3.5, 6, 9})
  void theQueueForAStationStaysOutOfTheCrossingBeforeIt(double past) {
    Model lift = Yards.lift().build();
    Path aisle = Scenes.pathFrom(-30, 0).to(past, 0).waitFor(30).to(50, 0).build();
    Path across = Scenes.line(0, -20, 0, 10);
    for (Policy policy : Policy.values()) {
      for (double second : new double[] {40, 60}) {
        Simulation simulation =
            Simulation.named("S")
                .admission(Admission.builder().policy(policy).build())
                .flow(Flow.of(lift, aisle).at(0, 3, 6, 9, 12, 15, 18).build())
                .flow(
                    Flow.of(lift, across, Scenes.line(second, -20, second, 10))
                        .at(30, 45, 60, 75, 90, 105, 120)
                        .build())
                .build();
        RunResult result = simulator(simulation).run();
        assertThat(result.exited()).isEqualTo(21);
        Map<Path, Delays> delays = result.traffic().orElseThrow().byPath();
        assertThat(delays.get(across).max()).as("%s, %s", policy, second).isLessThan(10);
        assertThat(delays.get(aisle).max()).as("%s, %s", policy, second).isLessThan(6 * 36);
      }
    }
  }

  @Test
  void aNamedRobotThatWaitsBetweenTwoCrossingsDoesNotHoldTheSecond() {
    Model lift = Yards.lift().build();
    Robot waits =
        Scenes.robot("a", lift, Scenes.pathFrom(-6, 0).to(3, 0).waitFor(60).to(16, 0).build());
    Robot first = Scenes.robot("b", lift, Scenes.line(0, -40, 0, 10));
    Robot second = Scenes.robot("c", lift, Scenes.line(6, -40, 6, 10));
    Simulation simulation = Simulation.named("S").admission(Admission.builder().build()).build();
    RunResult result = Simulator.of(Scenes.regions(waits, first, second), simulation).run();
    assertThat(result.exited()).isEqualTo(3);
    assertThat(result.maxDelay()).isLessThan(0.11);
  }

  @Test
  void aRobotThatWaitsJustBeforeItsFirstCrossingDoesNotHoldIt() {
    Model lift = Yards.lift().build();
    Path aisle = Scenes.pathFrom(-20, 0).to(-2, 0).waitFor(7200).to(10, 0).build();
    Simulation simulation =
        Simulation.named("S")
            .step(0.5)
            .flow(Flow.of(lift, aisle).at(0).build())
            .flow(Flow.of(lift, Scenes.line(0, -20, 0, 10)).at(0, 5, 30, 4000).build())
            .build();
    RunResult result = simulator(simulation).run();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.time()).isGreaterThan(7200);
    assertThat(result.maxDelay()).isLessThan(0.6);
  }

  @Test
  void aWaitThatNoRunCouldSitOutIsAnError() {
    Path path = Scenes.pathFrom(0, 0).to(10, 0).waitFor(3_600_000).build();
    Simulation simulation =
        Simulation.named("S").flow(Flow.of(Yards.lift().build(), path).at(0).build()).build();
    assertThat(Check.of(Regions.of(Scenario.named("S").simulations(simulation).build())).findings())
        .singleElement()
        .asString()
        .contains("limit", "The waits of " + path + " alone take 3600000 s.");
  }

  /** A crossing lies on the branch with the wait, or on the other, or on both. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aRobotThatHasForkedOffDoesNotQueueBehindOneThatWaits(int crossings) {
    Model lift = Yards.lift().build();
    Path branch = Scenes.pathFrom(-20, 0).to(0, 0).to(0, 5).waitFor(60).to(0, 20).build();
    Path straight = Scenes.line(-20, 0, 30, 0);
    Simulation.Builder simulation =
        Simulation.named("S")
            .flow(Flow.of(lift, branch).at(0).build())
            .flow(Flow.of(lift, straight).at(10, 20).build());
    if (crossings != 2) {
      simulation.flow(Flow.of(lift, Scenes.line(-20, 7, 5, 7)).at(0, 30).build());
    }
    if (crossings != 1) {
      simulation.flow(Flow.of(lift, Scenes.line(20, -20, 20, 5)).at(0).build());
    }
    RunResult result = simulator(simulation.build()).run();
    assertThat(result.exited()).isEqualTo(result.arrived());
    assertThat(result.maxDelay()).isLessThan(1);
  }

  @Test
  void aWaitUnderWayAtTheEndOfARunIsNoDelay() {
    Path path = Scenes.pathFrom(0, 0).to(10, 0).waitFor(100).build();
    Simulation simulation =
        Simulation.named("S")
            .duration(50)
            .flow(Flow.of(Yards.lift().build(), path).at(0).build())
            .build();
    RunResult result = simulator(simulation).run();
    assertThat(result.exited()).isZero();
    assertThat(result.maxDelay()).isLessThan(0.11);
  }
}
