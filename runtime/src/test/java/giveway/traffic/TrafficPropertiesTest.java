package giveway.traffic;

import static giveway.traffic.Junctions.BUS;
import static giveway.traffic.Junctions.CAR;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.scenario.Admission;
import giveway.scenario.ControlLaw;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Policy;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.testing.Body;
import giveway.testing.RandomScenes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random junctions with cars and buses, watched by an oracle of real footprints. */
class TrafficPropertiesTest {
  static IntStream seeds() {
    return RandomScenes.seeds(24);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingOverlapsAndEverythingDrains(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Path[] paths = Junctions.random(random).toArray(Path[]::new);
    Admission.Builder admission =
        Admission.builder()
            .policy(List.of(Policy.values()).get(seed % 4))
            .latency(random.below(2) * random.between(0, 1));
    Path[] some = Arrays.copyOfRange(paths, 0, paths.length / 2);
    Path[] others = Arrays.copyOfRange(paths, paths.length / 2, paths.length);
    switch (seed / 4 % 6) {
      case 1 -> admission.lockNever().area(random.between(0, 20));
      case 2 -> admission.lockAfter(random.between(0, 10)).anticipate(random.between(0, 30));
      case 3 -> admission.lockNever().backpressure(15, 1).phase(some).phase(others);
      case 4 -> admission.signalPhase(10, some).signalPhase(7, others);
      default -> {}
    }
    Simulation.Builder simulation =
        Simulation.named("S")
            .seed(seed)
            .step(random.between(0.1, 0.4))
            .control(random.below(4) == 0 ? ControlLaw.SMOOTH : ControlLaw.ACCELERATION)
            .flow(Flow.of(CAR, paths).rate(0.08).duration(60).build())
            .flow(Flow.of(BUS, paths).rate(0.02).speed(5).duration(60).build())
            .randomBraking(random.below(2) * 0.02, 0.2)
            .admission(admission.build());
    Map<Model, Body> shapes = Map.of(CAR, Body.of(CAR), BUS, Body.of(BUS));
    List<Body> placed = new ArrayList<>();
    double[] now = {0};
    RunResult result =
        Junctions.simulator(simulation)
            .run(
                (time, robot, position, speed) -> {
                  if (time != now[0]) {
                    now[0] = time;
                    placed.clear();
                  }
                  Body body = shapes.get(robot.model()).at(robot.poseAt(position));
                  assertThat(placed.stream().anyMatch(body::overlaps)).isFalse();
                  placed.add(body);
                  for (Path.SpeedLimit limit : robot.path().limits()) {
                    assertThat(
                            position < limit.from()
                                || position >= limit.to()
                                || speed <= limit.speed() + 1e-9)
                        .isTrue();
                  }
                });
    assertThat(result.succeeded()).isTrue();
    assertThat(result.exited()).isEqualTo(result.arrived()).isGreaterThan(5);
    assertThat(result.traffic().orElseThrow().waiting()).isZero();
  }
}
