package giveway.search;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.ordering.Choices;
import giveway.ordering.FirstCome;
import giveway.region.Regions;
import giveway.scenario.ControlLaw;
import giveway.scenario.Simulation;
import giveway.testing.Scenes;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GroupSearchTest {
  /** No time at all for dead ends stands for a group so large that ordering it takes longer. */
  @ParameterizedTest
  @EnumSource(ControlLaw.class)
  void firstComeWithNoDeadEndIsNotCutShort(ControlLaw law) {
    Regions regions = Scenes.regions(Scenes.polygon(4, 8, Scenes.DISC, 20));
    GroupSearch search =
        new GroupSearch(
            new Choices(regions.scenario(), regions.zones(), edge -> true),
            Simulation.named("S").control(law).step(0.1).build(),
            Objective.DELAY,
            List.of(),
            new FirstCome(regions, law));
    GroupSearch.Result result =
        search.run(Deadline.after(Duration.ZERO, () -> {}), Duration.ZERO).orElseThrow();
    assertThat(result.firstComeCost())
        .isPositive()
        .isEqualTo(
            Optimizer.of(regions, law, 0.1).run().orElseThrow().firstComeCost().orElseThrow());
  }
}
