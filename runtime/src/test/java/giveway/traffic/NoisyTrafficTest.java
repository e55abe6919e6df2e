package giveway.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.scenario.Admission;
import giveway.scenario.ControlLaw;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.NoiseMode;
import giveway.scenario.Policy;
import giveway.scenario.Simulation;
import giveway.simulation.Delays;
import giveway.simulation.RunResult;
import giveway.testing.RandomScenes;
import giveway.testing.Witness;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Traffic on random junctions under noise, watched by a {@link Witness}. */
class NoisyTrafficTest {
  static IntStream seeds() {
    return RandomScenes.seeds(16);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyRobotGetsThroughAndNoneOverlaps(int seed) {
    RandomScenes random = new RandomScenes(seed).withNoise();
    Path[] paths = Junctions.random(random).toArray(Path[]::new);
    Simulation.Builder builder =
        Simulation.named("S")
            .seed(seed)
            .step(random.between(0.05, 0.4))
            .control(random.below(2) == 0 ? ControlLaw.SMOOTH : ControlLaw.ACCELERATION)
            .noise(List.of(NoiseMode.values()).get(seed / 4 % 2))
            .flow(
                Flow.of(random.noisy(Junctions.CAR), paths)
                    .rate(0.5 / paths.length)
                    .duration(60)
                    .build())
            .randomBraking(random.between(0, 0.01), 0.2)
            .sensingTimes(10, 20, 15)
            .admission(
                Admission.builder()
                    .policy(List.of(Policy.values()).get(seed % 4))
                    .latency(random.below(2) * 0.3)
                    .build());
    Witness witness = new Witness(builder.build());
    RunResult result = Junctions.simulator(builder).run(witness);
    assertThat(result.succeeded()).isTrue();
    assertThat(result.exited()).isEqualTo(result.arrived()).isGreaterThan(10);
    assertThat(witness.widest()).isPositive();
  }

  @Test
  void neitherThePolicyNorNoiseChangesTheArrivals() {
    Model noisy = new RandomScenes(1).withNoise().noisy(Junctions.CAR);
    Set<List<Integer>> arrivals = new HashSet<>();
    for (Model model : List.of(Junctions.CAR, noisy)) {
      for (Policy policy : List.of(Policy.FCFS, Policy.PLATOON)) {
        Simulation.Builder simulation =
            Simulation.named("S")
                .duration(200)
                .flow(Junctions.flow(model, 600, Junctions.eightLanes()))
                .admission(Admission.builder().policy(policy).build());
        arrivals.add(
            Junctions.simulator(simulation).run().traffic().orElseThrow().byPath().values().stream()
                .map(Delays::arrived)
                .toList());
      }
    }
    assertThat(arrivals).hasSize(1);
  }
}
