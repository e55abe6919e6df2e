package giveway.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import giveway.check.Check;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.priority.PriorityGraph;
import giveway.region.Frontier;
import giveway.region.Regions;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The law keeps proofs from step to step, and forecasts leap. Neither may change an answer. */
class ShortcutsTest {
  static IntStream seeds() {
    return RandomScenes.seeds(60);
  }

  private static Path lane(RandomScenes random) {
    return Scenes.pathFrom(0, 0)
        .to(200, 0)
        .left(1, 20)
        .limit(random.between(3, 14))
        .straight(10)
        .limit(random.between(3, 14))
        .straight(200)
        .build();
  }

  private static Robot robot(RandomScenes random, String name, Path lane, double start) {
    boolean usual = random.below(2) == 0;
    Model plain =
        Scenes.model(Shape.rectangle(4, 2))
            .speed(usual ? 10 : random.between(8, 12))
            .braking(usual ? 4 : random.between(1, 8))
            .build();
    Model model = random.below(3) == 0 ? random.noisy(plain) : plain;
    return Robot.named(name, model, lane)
        .at(start)
        .speed(model.speed() * (random.below(3) == 0 ? 0.5 : 1))
        .build();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void whatIsProvenEarlierIsWhatAFreshTestSays(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Path lane = lane(random);
    Robot first = robot(random, "a", lane, random.between(8, 60));
    Robot second = robot(random, "b", lane, 0);
    Driver leader = new Driver(first, first.model().noise());
    Driver follower = new Driver(second, second.model().noise());
    Frontier frontier =
        Scenes.regions(named(first, "A"), named(second, "B")).zones().stream()
            .map(zone -> zone.frontier(zone.first()))
            .findFirst()
            .orElseThrow();
    follower.giveWay(new Yield(leader, frontier));
    AccelerationLaw law = new AccelerationLaw(0.1, false);
    boolean stopping = false;
    for (int step = 0; step < 2000 && !leader.hasLeft(); step++) {
      Motion throttle = law.throttle(follower);
      Manoeuvre fresh = new Manoeuvre(throttle, 0.1, follower.deceleration());
      Motion command = law.behindFrontiers(follower, throttle);
      assertThat(command)
          .isEqualTo(
              fresh.staysBehind(frontier, leader.hardestStop()) ? throttle : follower.braking());
      stopping ^= random.below(stopping ? 10 : 80) == 0;
      leader.move(stopping ? leader.braking() : law.throttle(leader), 0.1);
      follower.move(command, 0.1);
    }
  }

  static IntStream fewSeeds() {
    return RandomScenes.seeds(18);
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void aRunOfNamedRobotsIsTheSameWithoutThem(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Regions regions = (seed % 2 == 0 ? random : random.withNoise()).passableRing(3);
    Simulation simulation =
        Simulation.named("S")
            .priorities(random.priorities(regions))
            .control(List.of(ControlLaw.values()).get(seed % 3))
            .randomBraking(0.02, 0.2)
            .build();
    assumeTrue(
        Check.obstacles(simulation, PriorityGraph.of(regions, simulation.priorities())).isEmpty());
    assertThat(states(Simulator.of(regions, simulation).withoutShortcuts()))
        .isEqualTo(states(Simulator.of(regions, simulation)));
  }

  private static List<Double> states(Simulator simulator) {
    List<Double> states = new ArrayList<>();
    simulator.run((time, robot, position, speed) -> states.addAll(List.of(position, speed)));
    return states;
  }

  /** A scenario's models need names of their own. */
  private static Robot named(Robot robot, String model) {
    Model copy =
        Model.named(model).shape(robot.model().shape()).speed(1).acceleration(1).braking(1).build();
    return Robot.named(robot.name(), copy, robot.path()).at(robot.start()).build();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aForecastHoldsAtEveryStepOfARobotOnItsOwn(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Driver driver = new Driver(robot(random, "a", lane(random), random.between(0, 100)));
    AccelerationLaw law = new AccelerationLaw(random.between(0.03, 0.5), false);
    Forecast forecast = new Forecast(driver, law, 0, 0, List.of());
    for (int step = 0; !driver.hasLeft(); step++) {
      assertThat(forecast.holdsAfter(step, driver)).as("step " + step).isTrue();
      driver.move(law.throttle(driver), law.step());
    }
  }
}
