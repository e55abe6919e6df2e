package giveway.search;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RepairTest {
  static IntStream seeds() {
    return RandomScenes.seeds(25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void reversesAsFewAsBruteForce(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Regions regions = BruteForce.smallScene(random, 9);
    List<PriorityGraph> feasible = BruteForce.feasibleGraphs(regions);
    for (int trial = 0; trial < 20; trial++) {
      int keptOfFour = trial % 2 == 0 ? 4 : 3;
      PriorityGraph broken =
          PriorityGraph.of(
              regions,
              PriorityGraph.of(regions, random.priorities(regions)).edges().stream()
                  .filter(edge -> random.below(4) < keptOfFour)
                  .toList());
      OptionalLong fewest =
          feasible.stream()
              .mapToLong(
                  graph -> broken.edges().stream().filter(e -> !graph.edges().contains(e)).count())
              .min();
      Optional<Repair> repair = Repair.of(broken);
      assertThat(repair.isPresent()).isEqualTo(fewest.isPresent());
      if (repair.isPresent()) {
        assertThat(repair.get().graph().verdict().feasible()).isTrue();
        assertThat(repair.get().minimal()).isTrue();
        assertThat(repair.get().reversed()).hasSize((int) fewest.getAsLong());
        assertThat(repair.get().added()).hasSize(regions.zones().size() - broken.edges().size());
      }
    }
  }

  @Test
  void aCompletionDoesNotMakeAFastRobotGiveWay() {
    Robot near = Scenes.robot("near", Scenes.CAR, Scenes.line(-4, 0, 40, 0));
    Robot fast = Robot.named("fast", Scenes.CAR, Scenes.line(0, -13, 0, 40)).speed(10).build();
    Repair repair =
        Repair.of(PriorityGraph.of(Scenes.regions(near, fast), Priorities.none())).orElseThrow();
    assertThat(repair.added()).extracting(Edge::leader).containsExactly(fast);
  }
}
