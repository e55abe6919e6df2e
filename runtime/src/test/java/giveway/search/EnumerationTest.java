package giveway.search;

import static giveway.testing.Scenes.DISC;
import static giveway.testing.Scenes.line;
import static giveway.testing.Scenes.regions;
import static giveway.testing.Scenes.robot;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Robot;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EnumerationTest {
  static IntStream seeds() {
    return RandomScenes.seeds(25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void equalsBruteForce(int seed) {
    Regions regions = BruteForce.smallScene(new RandomScenes(seed), 8);
    List<PriorityGraph> expected = BruteForce.feasibleGraphs(regions);
    List<List<Edge>> listed = new ArrayList<>();
    Count streamed =
        Enumeration.of(regions)
            .forEach(
                graph -> listed.add(PriorityGraph.of(regions, graph.toPriorities("P")).edges()));
    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(expected.stream().map(PriorityGraph::edges).toList());
    for (Count count : List.of(streamed, Enumeration.of(regions).count())) {
      assertThat(count.partial()).isFalse();
      assertThat(count.feasible()).isEqualTo(expected.size());
      assertThat(count.acyclic())
          .isEqualTo(expected.stream().filter(g -> !g.verdict().cyclic()).count());
    }
  }

  private static Regions star(int robots) {
    Path first = line(-30, 0, 30, 0);
    return regions(
        IntStream.range(0, robots)
            .mapToObj(i -> robot("r" + i, DISC, Scenes.turned(first, Math.PI * i / robots)))
            .toArray(Robot[]::new));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "2, 2", "3, 6", "4, 24", "5, 120", "6, 720"})
  void robotsThroughOnePointHaveAGraphForEachPermutation(int robots, int graphs) {
    assertThat(Enumeration.of(star(robots)).count().feasible()).isEqualTo(graphs);
  }

  @ParameterizedTest
  @CsvSource({"2, 14", "3, 230"})
  void aGridHasThePolyBernoulliNumberOfAcyclicGraphs(int lanes, int acyclic) {
    List<Robot> robots = new ArrayList<>();
    for (int i = 0; i < lanes; i++) {
      robots.add(robot("x" + i, DISC, line(-10, 3 * i, 20, 3 * i)));
      robots.add(robot("y" + i, DISC, line(3 * i, -10, 3 * i, 20)));
    }
    assertThat(Enumeration.of(regions(robots.toArray(Robot[]::new))).count().acyclic())
        .isEqualTo(acyclic);
  }

  @Test
  void independentGroupsAreCountedApart() {
    List<Robot> robots = new ArrayList<>(List.of(robot("main", DISC, line(-10, 0, 1000, 0))));
    IntStream.range(0, 100)
        .forEach(i -> robots.add(robot("r" + i, DISC, line(5 * i, -9, 5 * i, 9))));
    Regions regions = regions(robots.toArray(Robot[]::new));
    assertThat(Enumeration.of(regions).count().feasible()).isEqualTo(BigInteger.TWO.pow(100));
    assertThat(Enumeration.of(regions).limit(9).count().feasible()).isEqualTo(9);
  }

  @ParameterizedTest
  @CsvSource({"0, true", "23, true", "24, false", "25, false"})
  void aLimitMakesTheCountPartialOnlyIfThereIsMore(int limit, boolean partial) {
    Enumeration enumeration = Enumeration.of(star(4)).limit(limit);
    for (Count count : List.of(enumeration.count(), enumeration.forEach(graph -> {}))) {
      assertThat(count.feasible()).isEqualTo(Math.min(limit, 24));
      assertThat(count.partial()).isEqualTo(partial);
    }
  }

  @Test
  void aTimeLimitStopsASceneThatIsTooLarge() {
    Enumeration enumeration = Enumeration.of(star(16)).timeLimit(Duration.ofMillis(50));
    assertThat(enumeration.count().partial()).isTrue();
    assertThat(enumeration.forEach(graph -> {}).partial()).isTrue();
  }
}
