package giveway.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.check.Check;
import giveway.control.Law;
import giveway.geometry.Path;
import giveway.priority.PriorityGraph;
import giveway.priority.Verdict;
import giveway.region.Regions;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.testing.Body;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random scenes under random braking, watched by an oracle of real footprints. */
class SafetyPropertiesTest {
  static IntStream seeds() {
    return RandomScenes.seeds(90);
  }

  /** Runs, and fails on any overlap, excess speed or impossible change of speed. */
  private static RunResult watchedRun(Regions regions, Simulation simulation) {
    Map<Robot, Body> bodies = new HashMap<>();
    regions.scenario().robots().forEach(robot -> bodies.put(robot, Body.of(robot.model())));
    Map<Double, List<Body>> placed = new HashMap<>();
    Map<Robot, Double> speeds = new HashMap<>();
    RunResult result =
        Simulator.of(regions, simulation)
            .run(
                (time, robot, position, speed) -> {
                  Body body = bodies.get(robot).at(robot.poseAt(position));
                  List<Body> others = placed.computeIfAbsent(time, unused -> new ArrayList<>());
                  assertThat(others).noneMatch(body::overlaps);
                  others.add(body);
                  checkSpeed(robot, position, speed);
                  double change = (speed - speeds.getOrDefault(robot, speed)) / simulation.step();
                  if (simulation.control() != ControlLaw.VELOCITY) {
                    assertThat(change)
                        .isBetween(
                            -robot.model().braking() - 1e-9, robot.model().acceleration() + 1e-9);
                  }
                  speeds.put(robot, speed);
                });
    assertThat(result.collisions()).isZero();
    assertThat(result.priorityViolations()).isZero();
    return result;
  }

  private static void checkSpeed(Robot robot, double position, double speed) {
    assertThat(speed).isBetween(0.0, robot.model().speed());
    for (Path.SpeedLimit limit : robot.path().limits()) {
      if (limit.from() <= position && position < limit.to()) {
        assertThat(speed).isLessThanOrEqualTo(limit.speed() + 1e-9);
      }
    }
  }

  private static Simulation.Builder troubled(RandomScenes random) {
    return Simulation.named("S")
        .control(List.of(ControlLaw.values()).get(random.below(3)))
        .step(random.between(0.03, 0.3))
        .seed(random.below(1000))
        .randomBraking(random.between(0, 0.1), random.between(0.1, 0.5))
        .brakeAll(random.between(0, 6), random.between(0, 2));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void feasibleGraphsFinishAndInfeasibleOnesStopWherePredicted(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Regions regions = random.passableRing(3 + seed % 3);
    for (int trial = 0; trial < 4; trial++) {
      Priorities priorities = random.priorities(regions);
      Simulation simulation = troubled(random).priorities(priorities).build();
      PriorityGraph graph = PriorityGraph.of(regions, priorities);
      Verdict verdict = graph.verdict();
      double shortestMove =
          regions.scenario().robots().stream()
              .mapToDouble(robot -> Law.of(simulation).marginNeeded(robot.model(), Noise.NONE))
              .max()
              .orElseThrow();
      RunResult result = watchedRun(regions, simulation);
      if (verdict.margin().orElse(Double.POSITIVE_INFINITY) >= shortestMove) {
        assertThat(result.outcome()).isEqualTo(RunResult.Outcome.COMPLETED);
      } else if (!verdict.feasible()) {
        assertThat(result.outcome()).isEqualTo(RunResult.Outcome.DEADLOCK);
        assertStuckAsPredicted(result, verdict, graph, shortestMove);
      }
    }
  }

  /** No robot passes its predicted place, and each is less than a move short of a frontier. */
  private static void assertStuckAsPredicted(
      RunResult result, Verdict verdict, PriorityGraph graph, double shortestMove) {
    Map<Robot, Double> stuck = new HashMap<>();
    result.journeys().stream()
        .filter(journey -> journey.exitTime().isEmpty())
        .forEach(journey -> stuck.put(journey.robot(), journey.position()));
    verdict.deadlock().forEach((robot, at) -> assertThat(stuck.get(robot)).isLessThan(at + 0.01));
    stuck.forEach(
        (robot, at) ->
            assertThat(graph.edges())
                .anyMatch(
                    edge ->
                        edge.follower().equals(robot)
                            && stuck.containsKey(edge.leader())
                            && edge.frontier().at(stuck.get(edge.leader())) < at + shortestMove));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aMovingQueueWithEverBetterBrakesTowardTheBackStaysSafe(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Path lane =
        Scenes.pathFrom(0, 0).to(40, 0).left(1.5, random.between(8, 30)).straight(60).build();
    while (true) {
      Robot[] queue = new Robot[4];
      double[] tops =
          IntStream.range(0, 4)
              .mapToDouble(i -> seed % 2 == 0 ? 6 + 3 * i : 9 - i * random.between(0, 1.5))
              .toArray();
      for (int i = 0; i < queue.length; i++) {
        Model model =
            Model.named("M" + i)
                .shape(random.shape())
                .speed(tops[i])
                .acceleration(1 + i)
                .braking(0.5 + 2.5 * i)
                .build();
        queue[i] =
            Robot.named("r" + i, model, lane)
                .at(24 - 8 * i)
                .speed(Math.min(tops[i], random.between(0, 1.5 * tops[i])))
                .build();
      }
      Regions regions = Scenes.regions(queue);
      if (Check.of(regions).findings().isEmpty()) {
        assertThat(watchedRun(regions, troubled(random).build()).succeeded()).isTrue();
        return;
      }
    }
  }
}
