package giveway.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.check.Check;
import giveway.check.Code;
import giveway.check.Finding;
import giveway.control.AccelerationLaw;
import giveway.control.Law;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.NoiseMode;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import giveway.testing.Witness;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random scenes under random and worst noise, watched by a {@link Witness}. */
class NoisePropertiesTest {
  static IntStream seeds() {
    return RandomScenes.seeds(60);
  }

  private static Simulation.Builder troubled(RandomScenes random) {
    return Simulation.named("S")
        .control(List.of(ControlLaw.values()).get(random.below(3)))
        .noise(List.of(NoiseMode.values()).get(random.below(2)))
        .step(random.between(0.03, 0.3))
        .seed(random.below(1000))
        .randomBraking(random.below(2) * random.between(0, 0.1), random.between(0.1, 0.5))
        .sensingTimes(10, random.between(0, 6), random.between(0, 4));
  }

  private static RunResult watched(Regions regions, Simulation simulation) {
    RunResult result = Simulator.of(regions, simulation).run(new Witness(simulation));
    assertThat(result.collisions()).isZero();
    assertThat(result.priorityViolations()).isZero();
    return result;
  }

  private static List<Code> codes(Regions regions, Simulation simulation) {
    Scenario whole =
        Scenario.named("S")
            .robots(regions.scenario().robots().toArray(Robot[]::new))
            .simulations(simulation)
            .build();
    return Check.of(Regions.of(whole)).findings().stream().map(Finding::code).toList();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void noRunOverlapsAndThoseWithoutAWarningFinish(int seed) {
    RandomScenes random = new RandomScenes(seed).withNoise();
    for (int ran = 0; ran < 2; ) {
      Regions regions = random.passableRing(3 + seed % 2);
      Simulation simulation = troubled(random).priorities(random.priorities(regions)).build();
      List<Code> codes = codes(regions, simulation);
      if (codes.stream().noneMatch(Code::preventsRun)) {
        ran++;
        RunResult result = watched(regions, simulation);
        assertThat(result.succeeded() || !codes.isEmpty()).isTrue();
        assertThat(result.succeeded() && codes.contains(Code.INFEASIBLE_CYCLE)).isFalse();
      }
    }
  }

  /** The margin covers the noise by a hundredth of what it needs, or less. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aCycleFinishesWhenItsMarginCoversTheNoise(int seed) {
    RandomScenes random = new RandomScenes(seed).withNoise();
    Model model = random.noisy(Scenes.model(Shape.rectangle(4.5, 1.8)).build());
    Simulation.Builder builder = troubled(random);
    Simulation plain = builder.build();
    double needed = Law.of(plain).marginNeeded(model, plain.mostNoise(model));
    Robot[] square = Scenes.polygon(4, 6.3 + 2.02 * needed + 0.08, model, 30);
    Simulation simulation = builder.priorities(Scenes.around(square, true)).build();
    Regions regions = Scenes.regions(square);
    assertThat(PriorityGraph.of(regions, simulation.priorities()).verdict().margin().orElseThrow())
        .isBetween(needed, 1.01 * needed + 0.05);
    assertThat(watched(regions, simulation).succeeded()).isTrue();
  }

  /**
   * Top speeds and drifts overlap, so robots close up at and just below top speed. With seed 246
   * only its drift makes a follower the faster; with 206 one parks under full braking.
   */
  @ParameterizedTest
  @MethodSource("seeds")
  @ValueSource(ints = {206, 246})
  void aQueueAroundTopSpeedStaysSafeAndParks(int seed) {
    RandomScenes random = new RandomScenes(seed).withNoise();
    while (true) {
      Robot[] queue = new Robot[4];
      for (int i = 0; i < queue.length; i++) {
        double top = 5 + random.below(2) * random.between(0, i + 1);
        Model model =
            random.noisy(
                Scenes.model(Shape.rectangle(2, 1))
                    .speed(top)
                    .braking(random.between(2, 30))
                    .build());
        Path lane =
            Scenes.pathFrom(0, 0)
                .to(60, 0)
                .to(70, 0)
                .limit(random.between(1, 6))
                .to(150 - 12 * i, 0)
                .build();
        queue[i] =
            Robot.named("r" + i, model, lane)
                .at(24 - 7 * i)
                .speed(top * (random.below(2) == 0 ? 1 : 0.99))
                .parks()
                .build();
      }
      Regions regions = Scenes.regions(queue);
      Simulation simulation = troubled(random).build();
      if (codes(regions, simulation).isEmpty()) {
        RunResult result = watched(regions, simulation);
        assertThat(result.succeeded()).isTrue();
        for (Journey journey : result.journeys()) {
          Model model = journey.robot().model();
          assertThat(journey.robot().path().length() - journey.position())
              .isLessThan(
                  new AccelerationLaw(simulation.step(), false)
                          .marginNeeded(model, model.mostNoise())
                      + 1e-5);
        }
        return;
      }
    }
  }
}
