package giveway.priority;

import static giveway.testing.Scenes.CAR;
import static giveway.testing.Scenes.DISC;
import static giveway.testing.Scenes.around;
import static giveway.testing.Scenes.polygon;
import static giveway.testing.Scenes.regions;
import static giveway.testing.Scenes.robot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.testing.Scenes;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
  private static Verdict verdict(Robot[] robots, Priorities priorities) {
    return PriorityGraph.of(regions(robots), priorities).verdict();
  }

  @ParameterizedTest
  @ValueSource(doubles = {2, 3.5, 6.29, 6.31, 8, 20})
  void rectanglesOnASquareHaveHalfTheSpareSideAsMargin(double side) {
    Robot[] cars = polygon(4, side, CAR, 40);
    for (boolean forward : new boolean[] {true, false}) {
      double expected = ((forward ? side : -side) - 4.5 - 1.8) / 2;
      Verdict verdict = verdict(cars, around(cars, forward));
      assertThat(verdict.margin().orElseThrow()).isBetween(expected - 1e-5, expected);
      assertThat(verdict.feasible()).isEqualTo(expected > 0);
      assertThat(verdict.cycle()).containsExactlyInAnyOrder(cars);
    }
  }

  @ParameterizedTest
  @CsvSource({"3, 1.5", "3, 2.02", "3, 3", "4, 1.2", "4, 3", "5, 4", "6, 5"})
  void discsOnAPolygonFollowTheFormula(int sides, double side) {
    Robot[] discs = polygon(sides, side, DISC, sides <= 4 ? 10 : side / 2 + 2);
    for (boolean forward : new boolean[] {true, false}) {
      double expected = ((forward ? side : -side) - 1 / Math.cos(Math.PI / sides)) / 2;
      if (forward || sides <= 4) {
        assertThat(verdict(discs, around(discs, forward)).margin().orElseThrow())
            .isBetween(expected - 0.003, expected);
      }
    }
  }

  @Test
  void slidingAlongEachOtherIsNotCalledFeasible() {
    Robot[] cars = polygon(4, 4.5 + 1.8, CAR, 40);
    Verdict verdict = verdict(cars, around(cars, true));
    assertThat(verdict.feasible()).isFalse();
    assertThat(verdict.margin().orElseThrow()).isBetween(-1e-5, 0.0);
    assertThat(verdict.deadlock()).hasSize(4);
  }

  @Test
  void theDeadlockHoldsThoseQueuedBehindTheLoop() {
    Robot[] cars = polygon(4, 3.5, CAR, 40);
    Robot ahead = robot("ahead", CAR, cars[0].path(), 10);
    Priorities priorities =
        Priorities.named("P")
            .chain(cars[1], ahead, cars[3], cars[2], cars[1], cars[0])
            .chain(cars[3], cars[0])
            .build();
    Verdict verdict = verdict(new Robot[] {ahead, cars[0], cars[1], cars[2], cars[3]}, priorities);
    assertThat(verdict.cycle()).containsExactly(cars[1], ahead, cars[3], cars[2]);
    assertThat(verdict.deadlock().get(ahead)).isCloseTo(38.6, within(1e-6));
    assertThat(verdict.deadlock().get(cars[0])).isCloseTo(38.6 - 4.5, within(1e-6));
  }

  @Test
  void anAcyclicGraphHasNoBoundOnItsMargin() {
    Robot[] cars = polygon(4, 3.5, CAR, 40);
    Verdict verdict = verdict(cars, Priorities.named("P").order(cars).build());
    assertThat(verdict.feasible()).isTrue();
    assertThat(verdict.cyclic()).isFalse();
    assertThat(verdict.margin()).isEmpty();
  }

  @Test
  void anIncompleteGraphIsNotFeasible() {
    Robot[] cars = polygon(4, 3.5, CAR, 40);
    assertThat(verdict(cars, Priorities.named("P").chain(cars).build()).feasible()).isFalse();
  }

  @Test
  void aFullRoundaboutCreepsRoundOnItsGaps() {
    int count = 20;
    double radius = 4;
    Path ring = Scenes.pathFrom(radius, 0).heading(Math.PI / 2).left(5, radius).build();
    Robot[] discs = new Robot[count];
    Arrays.setAll(discs, i -> robot("r" + i, DISC, Scenes.turned(ring, 2 * Math.PI * i / count)));
    Regions regions = regions(discs);
    Priorities.Builder aheadFirst = Priorities.named("P");
    for (Zone zone : regions.zones()) {
      Robot leader =
          zone.from(zone.first()) < zone.from(zone.second()) ? zone.first() : zone.second();
      if (zone.isOpen()) {
        aheadFirst.chainInZone(zone.number(leader), leader, zone.other(leader));
      }
    }
    double gap = 2 * Math.PI * radius / count - 2 * radius * Math.asin(0.5 / radius);
    assertThat(PriorityGraph.of(regions, aheadFirst.build()).verdict().margin().orElseThrow())
        .isBetween(gap / 2 - 0.005, gap / 2);
  }
}
