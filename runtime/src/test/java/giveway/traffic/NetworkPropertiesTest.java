package giveway.traffic;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.check.Check;
import giveway.check.Code;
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
import giveway.simulation.Observer;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.testing.Body;
import giveway.testing.RandomNetworks;
import giveway.testing.RandomScenes;
import giveway.testing.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random networks, far overloaded for a while, and watched by an oracle of real footprints. */
class NetworkPropertiesTest {
  static IntStream seeds() {
    return RandomScenes.seeds(30);
  }

  static IntStream fewSeeds() {
    return RandomScenes.seeds(10);
  }

  static Simulation.Builder troubled(RandomScenes random, int seed) {
    Admission.Builder admission =
        Admission.builder().latency(random.below(3) == 0 ? 0.25 * (1 + random.below(3)) : 0);
    if (random.below(2) == 0) {
      admission.policy(List.of(Policy.values()).get(random.below(4)));
    }
    if (random.below(4) == 0) {
      admission.lockAfter(5 * random.below(3));
    }
    Simulation.Builder simulation =
        Simulation.named("S")
            .seed(seed)
            .step(random.below(2) == 0 ? 0.25 : 0.5)
            .control(random.below(5) == 0 ? ControlLaw.SMOOTH : ControlLaw.ACCELERATION)
            .noise(random.below(2) == 0 ? NoiseMode.WORST : NoiseMode.RANDOM)
            .admission(admission.build());
    if (random.below(3) == 0) {
      simulation.randomBraking(0.01, 0.1);
    }
    return random.below(3) == 0 ? simulation.brakeAll(random.below(40), 15) : simulation;
  }

  static Simulator overloaded(int seed) {
    RandomScenes random = new RandomScenes(seed);
    RandomNetworks network = RandomNetworks.of(seed % RandomNetworks.KINDS, random);
    Simulation.Builder simulation = troubled(random, seed);
    double robots = 70.0 / network.paths().size() / network.models().size();
    for (Model model : network.models()) {
      simulation.flow(
          Flow.of(model, network.paths().toArray(Path[]::new))
              .rate(robots / 30)
              .duration(30)
              .build());
    }
    return Junctions.simulator(simulation);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingOverlapsAndEverythingDrains(int seed) {
    Simulator simulator = overloaded(seed);
    RunResult result = simulator.run(new Witness(simulator.simulation()));
    assertThat(result.succeeded()).as(() -> RunReport.of(result)).isTrue();
    assertThat(result.exited()).isEqualTo(result.arrived()).isGreaterThan(35);
    assertThat(result.traffic().orElseThrow().waiting()).isZero();
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void noControllerCanLockThemUp(int seed) {
    RandomScenes whim = new RandomScenes(seed);
    RunResult result =
        overloaded(seed)
            .controller(
                standard ->
                    desk -> {
                      List<Vehicle> requests = desk.requests();
                      for (int i = requests.size() - 1; i >= 0; i--) {
                        if (whim.below(3) > 0) {
                          desk.admit(requests.get(i));
                        }
                      }
                    })
            .run();
    assertThat(result.succeeded()).as(() -> RunReport.of(result)).isTrue();
    assertThat(result.exited()).isEqualTo(result.arrived());
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void theShortcutsChangeNothing(int seed) {
    assertThat(states(overloaded(seed).withoutShortcuts())).isEqualTo(states(overloaded(seed)));
  }

  /** A hash of every true state of a run, in order. */
  static long states(Simulator simulator) {
    long[] hash = {0};
    Observer observer =
        (time, robot, position, speed) ->
            hash[0] = 31 * hash[0] + List.of(time, robot.name(), position, speed).hashCode();
    simulator.run(observer);
    return hash[0];
  }

  /** Robots anywhere on the network that do not touch; a few move, and a few park. */
  static Scenario scattered(int seed) {
    RandomScenes random = new RandomScenes(seed);
    RandomNetworks network = RandomNetworks.of(seed % RandomNetworks.KINDS, random);
    boolean parking = random.below(4) == 0;
    List<Robot> robots = new ArrayList<>();
    List<Body> placed = new ArrayList<>();
    for (int i = 4 + random.below(12); i > 0; i--) {
      Model model = network.models().get(random.below(network.models().size()));
      Path path = network.paths().get(random.below(network.paths().size()));
      Robot.Builder builder =
          Robot.named("r" + i, model, path)
              .at((int) (path.length() * random.between(0, 1) * random.between(0, 1)))
              .speed(random.below(5) == 0 ? model.speed() / 2 : 0);
      Robot robot = (parking && random.below(4) == 0 ? builder.parks() : builder).build();
      Body body = Body.of(model).at(robot.poseAt(robot.start()));
      if (placed.stream().noneMatch(other -> other.comesWithin(body, 1.5))) {
        placed.add(body);
        robots.add(robot);
      }
    }
    return Scenario.named("S")
        .robots(robots.toArray(Robot[]::new))
        .simulations(troubled(random, seed).build())
        .build();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void namedRobotsThatPassTheCheckGetThrough(int seed) {
    // Some starts are lost whoever goes first, so each seed draws until one passes.
    for (int draw = 0; ; draw++) {
      assertThat(draw).isLessThan(30);
      Regions regions = Regions.of(scattered(seed + 1000 * RandomNetworks.KINDS * draw));
      if (Check.of(regions).findings().stream()
          .map(each -> each.code())
          .noneMatch(code -> code.isError() || code == Code.THIN_MARGIN)) {
        Simulation simulation = regions.scenario().simulations().get(0);
        RunResult result = Simulator.of(regions, simulation).run(new Witness(simulation));
        assertThat(result.succeeded()).as(() -> RunReport.of(result)).isTrue();
        assertThat(result.exited()).isEqualTo(regions.scenario().robots().size());
        return;
      }
    }
  }
}
