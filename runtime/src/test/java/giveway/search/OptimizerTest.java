package giveway.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.ControlLaw;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class OptimizerTest {
  static IntStream seeds() {
    return RandomScenes.seeds(30);
  }

  private static double cost(
      PriorityGraph graph, ControlLaw law, double step, Objective objective) {
    Simulation simulation =
        Simulation.named("S").priorities(graph.toPriorities("P")).control(law).step(step).build();
    RunResult run = Simulator.of(graph.regions(), simulation).run();
    if (!run.succeeded()) {
      return Double.POSITIVE_INFINITY;
    }
    return objective == Objective.DELAY
        ? run.meanDelay() * run.arrived()
        : run.journeys().stream().mapToDouble(j -> j.exitTime().orElseThrow()).max().orElseThrow();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void equalsBruteForce(int seed) {
    RandomScenes random = new RandomScenes(seed);
    ControlLaw law =
        seed % 5 == 0 ? List.of(ControlLaw.values()).get(seed % 2 * 2) : ControlLaw.VELOCITY;
    Regions regions = BruteForce.smallScene(random, law == ControlLaw.VELOCITY ? 8 : 5);
    double step = random.between(0.05, 0.3);
    List<PriorityGraph> graphs = BruteForce.feasibleGraphs(regions);
    for (Objective objective : Objective.values()) {
      OptionalDouble least =
          graphs.stream()
              .mapToDouble(g -> cost(g, law, step, objective))
              .filter(Double::isFinite)
              .min();
      Optional<Optimum> best =
          Optimizer.of(regions, law, step)
              .objective(objective)
              .timeLimit(Duration.ofHours(1))
              .run();
      assertThat(best.isPresent()).isEqualTo(least.isPresent());
      if (best.isPresent()) {
        assertThat(best.get().optimal()).isTrue();
        assertThat(best.get().graph().verdict().feasible()).isTrue();
        assertThat(best.get().cost())
            .isCloseTo(least.getAsDouble(), within(1e-6))
            .isCloseTo(cost(best.get().graph(), law, step, objective), within(1e-6));
      }
    }
  }

  @Test
  void aCycleBeatsEveryAcyclicOrder() {
    Regions regions = Scenes.regions(Scenes.polygon(4, 9, Scenes.CAR, 40));
    Optimum best = Optimizer.of(regions, ControlLaw.VELOCITY, 0.1).run().orElseThrow();
    assertThat(best.cost()).isZero();
    assertThat(BruteForce.feasibleGraphs(regions))
        .filteredOn(graph -> !graph.verdict().cyclic())
        .hasSize(14)
        .allMatch(graph -> cost(graph, ControlLaw.VELOCITY, 0.1, Objective.DELAY) > 1);
  }

  @Test
  void carsThatOnlyJustSlidePastEachOtherAreNoOptimum() {
    Regions regions = Scenes.regions(Scenes.polygon(4, 6.3, Scenes.CAR, 40));
    Optimum best = Optimizer.of(regions, ControlLaw.VELOCITY, 0.1).run().orElseThrow();
    assertThat(best.graph().verdict().cyclic()).isFalse();
    assertThat(best.optimal()).isTrue();
  }

  @Test
  void withNoTimeItGivesFirstComeFirstServedAndClaimsNothing() {
    Regions regions = Scenes.regions(Scenes.polygon(4, 9, Scenes.CAR, 40));
    for (ControlLaw law : ControlLaw.values()) {
      Optimum best = Optimizer.of(regions, law, 0.1).timeLimit(Duration.ZERO).run().orElseThrow();
      assertThat(best.optimal()).isFalse();
      assertThat(best.firstComeCost()).hasValue(best.cost());
    }
  }
}
