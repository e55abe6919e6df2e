package giveway.fleet;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.region.Regions;
import giveway.scenario.Fleet;
import giveway.scenario.Leg;
import giveway.simulation.Duty;
import giveway.simulation.FleetResult;
import giveway.simulation.Simulator;
import giveway.testing.RandomScenes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * What the checks pass on a random layout gets every job done, and no two real footprints overlap.
 */
class FleetPropertiesTest {
  static IntStream seeds() {
    return RandomScenes.seeds(40);
  }

  static IntStream fewSeeds() {
    return RandomScenes.seeds(16);
  }

  private static Optional<Simulator> simulator(int seed, boolean tours) {
    return new RandomPlant(seed)
        .scenario(tours)
        .map(scenario -> Simulator.of(Regions.of(scenario), scenario.simulations().get(0)));
  }

  private static int asked(Simulator simulator) {
    return simulator.simulation().jobs().stream().mapToInt(jobs -> jobs.times().size()).sum();
  }

  private static void doesEveryJob(Simulator simulator) {
    FleetResult result = Plants.run(simulator, seen -> {});
    int asked = asked(simulator);
    assertThat(result.jobsDone()).isEqualTo(asked);
    assertThat(result.robots().stream().mapToInt(FleetResult.Shift::jobs).sum()).isEqualTo(asked);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyJobGetsDone(int seed) {
    simulator(seed, false).ifPresent(FleetPropertiesTest::doesEveryJob);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void alsoWithADispatcherAndARouterThatChooseAtRandom(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Dispatcher anyJobToAnyRobot =
        desk -> {
          if (random.nextBoolean()) {
            desk.assign(
                desk.waiting().get(random.nextInt(desk.waiting().size())),
                desk.free().get(random.nextInt(desk.free().size())));
          }
        };
    Router anyWay =
        request -> {
          List<Leg> way = request.cheapest(leg -> Math.pow(random.nextDouble(), 4));
          return random.nextInt(10) == 0 ? way.subList(0, way.size() / 2) : way;
        };
    simulator(1000 + seed, false)
        .ifPresent(
            each ->
                doesEveryJob(
                    each.dispatcher(standard -> anyJobToAnyRobot).router(standard -> anyWay)));
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void everyRobotOnATourKeepsCallingAndOthersGetTheirJobsDone(int seed) {
    simulator(2000 + seed, true)
        .ifPresent(
            simulator -> {
              Fleet touring = simulator.simulation().tours().get(0).fleet();
              Map<String, Double> lastCall = new HashMap<>();
              FleetResult result =
                  Plants.run(
                      simulator,
                      seen ->
                          seen.duty()
                              .flatMap(Duty::job)
                              .ifPresent(job -> lastCall.put(seen.robot().name(), job.created())));
              for (int i = 0; i < touring.homes().size(); i++) {
                assertThat(lastCall.get(touring.robotName(i)))
                    .as("the last call of robot %d", i + 1)
                    .isGreaterThan(1500);
              }
              assertThat(
                      result.robots().stream()
                          .filter(robot -> !robot.name().startsWith(touring + "."))
                          .mapToInt(FleetResult.Shift::jobs)
                          .sum())
                  .isEqualTo(asked(simulator));
            });
  }

  @Test
  void mostRandomPlantsAreLeftWithSeveralRobots() {
    long several =
        IntStream.range(0, 20)
            .mapToObj(seed -> new RandomPlant(seed).scenario(false))
            .flatMap(Optional::stream)
            .filter(
                scenario ->
                    scenario.fleets().stream().mapToInt(fleet -> fleet.homes().size()).sum() >= 4)
            .count();
    assertThat(several).isGreaterThanOrEqualTo(12);
  }
}
