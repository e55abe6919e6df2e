package giveway.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import giveway.control.Driver;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.scenario.Model;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The monitor skips looks. It must still find what a look at every pair and moment finds. */
class CollisionMonitorTest {
  static IntStream seeds() {
    return RandomScenes.seeds(40);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void findsEachOverlapInTheStepThatBruteForceDoes(int seed) {
    RandomScenes random = new RandomScenes(seed);
    List<Robot> robots = new ArrayList<>();
    for (int i = 0; i < 12; i++) {
      Path path =
          random.below(3) == 0
              ? random.eastward()
              : Scenes.line(-60, 2 * random.below(4), 40, 2 * random.below(4));
      robots.add(
          Scenes.robot(
              "r" + i, random.model(), Scenes.turned(path, random.below(4) * Math.PI / 2)));
    }
    Simulation simulation = Simulation.named("S").step(random.between(0.05, 0.5)).build();
    double step = simulation.step();
    CollisionMonitor monitor = new CollisionMonitor(robots);
    Contacts brute = new Contacts();
    List<Plant> plants = new ArrayList<>();
    Deque<Robot> coming = new ArrayDeque<>(robots);
    while (!coming.isEmpty() || !plants.isEmpty()) {
      if (!coming.isEmpty() && random.below(6) == 0) {
        plants.add(new Plant(new Driver(coming.remove()), simulation, 0));
        monitor.add(plants.get(plants.size() - 1));
      }
      for (Plant plant : plants) {
        Model model = plant.driver.robot().model();
        plant.plan(
            plant.driver.command(
                random.below(5) == 0 ? -3 * model.acceleration() : model.acceleration(),
                model.speed(),
                step));
      }
      monitor.watch(0, step);
      lookAtAll(plants, step, Robot.narrowest(robots), brute);
      assertThat(monitor.collisions()).isEqualTo(brute.collisions().size());
      plants.forEach(plant -> plant.move(0));
      plants.stream().filter(Plant::hasLeft).forEach(monitor::remove);
      plants.removeIf(Plant::hasLeft);
    }
    assumeTrue(!brute.collisions().isEmpty(), "nearly every seed gives collisions to find");
  }

  private static void lookAtAll(
      List<Plant> plants, double step, double narrowest, Contacts contacts) {
    double farthest =
        plants.stream().mapToDouble(plant -> plant.next() - plant.position()).max().orElse(0);
    int looks = (int) Math.min(32, Math.ceil(farthest / narrowest));
    for (int look = 1; look <= looks; look++) {
      double time = step * look / looks;
      List<Plant> present =
          plants.stream().filter(plant -> plant.positionAt(time) < plant.leavesAt()).toList();
      for (int i = 0; i < present.size(); i++) {
        for (Plant other : present.subList(0, i)) {
          contacts.test(
              other.driver.robot(),
              other.positionAt(time),
              present.get(i).driver.robot(),
              present.get(i).positionAt(time),
              4e-6,
              time);
        }
      }
    }
  }

  /**
   * The bar is clear of the post before and after its turn, and its tip sweeps a circle of 2.002 m.
   */
  @ParameterizedTest
  @CsvSource({"1.5, 1", "2.09, 1", "2.11, 0"})
  void seesWhatATurnOnTheSpotSweeps(double distance, int collisions) {
    Robot bar =
        Scenes.robot(
            "bar",
            Scenes.model(Shape.rectangle(4, 0.2)).build(),
            Scenes.pathFrom(-10, 0).to(0, 0).to(0, 10).build());
    double side = distance / Math.sqrt(2);
    Robot post =
        Robot.named(
                "post",
                Scenes.model(Shape.circle(0.2)).build(),
                Scenes.line(side + 1, side, side, side))
            .at(1)
            .parks()
            .build();
    RunResult unordered =
        Simulator.trial(List.of(bar, post), List.of(), Simulation.named("S").build());
    assertThat(unordered.collisions()).isEqualTo(collisions);
  }
}
