package giveway.priority;

import static giveway.testing.Scenes.CAR;
import static giveway.testing.Scenes.line;
import static giveway.testing.Scenes.robot;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.region.Regions;
import giveway.scenario.Fallback;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.testing.Scenes;
import org.junit.jupiter.api.Test;

class FallbacksTest {
  private static final Robot NORTH = robot("north", CAR, line(1.75, -40, 1.75, 40));

  private static String edge(Fallback rule, Robot... robots) {
    Priorities priorities = Priorities.named("P").otherwise(rule).build();
    return PriorityGraph.of(Scenes.regions(robots), priorities).edges().get(0).toString();
  }

  @Test
  void whoeverComesFromTheRightGoesFirst() {
    Robot west = robot("west", CAR, line(40, 0, -40, 0));
    assertThat(edge(Fallback.RIGHT_FIRST, NORTH, west)).isEqualTo("west > north");
    assertThat(edge(Fallback.RIGHT_FIRST, west, NORTH)).isEqualTo("west > north");
    assertThat(edge(Fallback.LEFT_FIRST, west, NORTH)).isEqualTo("north > west");
  }

  @Test
  void aLeftTurnGivesWayToOncomingTraffic() {
    Path left =
        Scenes.pathFrom(-1.75, 40).to(-1.75, 7).left(Math.PI / 2, 8.75).straight(30).build();
    assertThat(edge(Fallback.RIGHT_FIRST, robot("turning", CAR, left), NORTH))
        .isEqualTo("north > turning");
  }

  @Test
  void theNearestGoesFirstAndOfEqualsTheFirstDeclared() {
    assertThat(edge(Fallback.NEAREST_FIRST, NORTH, robot("near", CAR, line(90, 0, -40, 0), 60)))
        .isEqualTo("near > north");
    assertThat(edge(Fallback.NEAREST_FIRST, NORTH, robot("tied", CAR, line(41.75, 0, -40, 0))))
        .isEqualTo("north > tied");
  }

  @Test
  void aStatedPriorityOverridesTheFallbackWhereverItStands() {
    Robot[] cars = Scenes.polygon(4, 3.5, CAR, 40);
    Regions regions = Scenes.regions(cars);
    Priorities.Builder rule = Priorities.named("P").otherwise(Fallback.RIGHT_FIRST);
    assertThat(PriorityGraph.of(regions, rule.build()).verdict().feasible()).isFalse();
    assertThat(PriorityGraph.of(regions, rule.chain(cars[0], cars[1]).build()).verdict().feasible())
        .isTrue();
  }
}
