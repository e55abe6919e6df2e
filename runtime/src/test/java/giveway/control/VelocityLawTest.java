package giveway.control;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.ControlLaw;
import giveway.scenario.Noise;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VelocityLawTest {
  static IntStream seeds() {
    return RandomScenes.seeds(30);
  }

  /** Safety is judged here by dense sampling of the frontiers, not by the law's own test. */
  @ParameterizedTest
  @MethodSource("seeds")
  void noRandomSafeControlGetsAhead(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Regions regions = random.passableRing(4);
    List<Robot> robots = regions.scenario().robots();
    List<Edge> edges = PriorityGraph.of(regions, random.priorities(regions)).edges();
    VelocityLaw law = new VelocityLaw(random.between(0.02, 0.2));
    List<Driver> lawful = List.copyOf(Driver.all(robots, edges, robot -> Noise.NONE).values());
    Map<Robot, Driver> rivals = Driver.all(robots, List.of(), robot -> Noise.NONE);
    for (int step = 0; step < 400; step++) {
      List<Motion> commands = law.commands(lawful, driver -> false);
      Map<Robot, Motion> motions = new HashMap<>();
      for (int attempt = 0; attempt == 0 || !isSafe(edges, motions, law.step()); attempt++) {
        for (Driver rival : rivals.values()) {
          boolean goes = random.below(20) > attempt;
          motions.put(rival.robot(), goes ? law.go(rival) : Motion.steady(rival.position(), 0));
        }
      }
      for (int i = 0; i < robots.size(); i++) {
        Driver rival = rivals.get(robots.get(i));
        rival.move(motions.get(rival.robot()), law.step());
        lawful.get(i).move(commands.get(i), law.step());
        assertThat(rival.position()).isLessThanOrEqualTo(lawful.get(i).position());
      }
    }
  }

  /** Each instant is tested with the leader a sample behind, which covers the time between. */
  private static boolean isSafe(List<Edge> edges, Map<Robot, Motion> motions, double step) {
    for (Edge edge : edges) {
      for (int i = 0; i < 200; i++) {
        Motion follower = motions.get(edge.follower());
        double leader = motions.get(edge.leader()).positionAt(step * i / 200);
        if (follower.speed() > 0
            && follower.positionAt(step * (i + 1) / 200) > edge.frontier().at(leader)) {
          return false;
        }
      }
    }
    return true;
  }

  @Test
  void aQueueNoseToTailStartsAsOne() {
    Path lane = Scenes.turned(Scenes.line(0, 0, 100, 0), 1);
    Robot[] queue = new Robot[5];
    Arrays.setAll(queue, i -> Scenes.robot("r" + i, Scenes.CAR, lane, 4.5 * i));
    Simulation simulation = Simulation.named("S").control(ControlLaw.VELOCITY).build();
    RunResult run = Simulator.of(Scenes.regions(queue), simulation).run();
    assertThat(run.succeeded()).isTrue();
    assertThat(run.maxDelay()).isZero();
  }
}
