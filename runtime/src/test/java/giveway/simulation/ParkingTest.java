package giveway.simulation;

import static giveway.testing.Scenes.CAR;
import static giveway.testing.Scenes.line;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Shape;
import giveway.priority.PriorityGraph;
import giveway.priority.Verdict;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.testing.Scenes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ParkingTest {
  private static final Robot PASSING = Scenes.robot("passing", CAR, line(0, -40, 0, 40));

  private static RunResult run(ControlLaw law, Robot first, Robot second) {
    Priorities priorities = Priorities.named("P").chain(first, second).build();
    Simulation simulation = Simulation.named("S").priorities(priorities).control(law).build();
    return Simulator.of(Scenes.regions(first, second), simulation).run();
  }

  private static Robot parksAt(double x) {
    return Robot.named("van", CAR, line(-30, 0, x, 0)).parks().build();
  }

  @ParameterizedTest
  @EnumSource(ControlLaw.class)
  void aRobotThatParksInTheWayMustGoLast(ControlLaw law) {
    Robot van = parksAt(1.234);
    assertThat(run(law, PASSING, van).succeeded()).isTrue();
    RunResult blocked = run(law, van, PASSING);
    assertThat(blocked.outcome()).isEqualTo(RunResult.Outcome.DEADLOCK);
    assertThat(blocked.journeys().get(0).position()).isEqualTo(van.path().length());
    assertThat(blocked.journeys().get(1).waitsFor()).contains(van);
    Verdict verdict =
        PriorityGraph.of(Scenes.regions(van, PASSING), blocked.simulation().priorities()).verdict();
    assertThat(verdict.feasible()).isFalse();
    assertThat(verdict.deadlock()).containsOnlyKeys(PASSING);
    assertThat(verdict.deadlock().get(PASSING)).isCloseTo(36.85, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(ControlLaw.class)
  void aRobotThatParksJustClearBlocksNobody(ControlLaw law) {
    assertThat(run(law, parksAt(3.15), PASSING).succeeded()).isTrue();
  }

  @Test
  void parkingTakesTheTimeOfTheFormula() {
    Robot van = parksAt(50);
    Simulation fine = Simulation.named("S").step(0.01).build();
    assertThat(Simulator.of(Scenes.regions(van), fine).run().time())
        .isCloseTo(80 / 10.0 + 10 / (2 * 2.6) + 10 / (2 * 4.5), within(0.03));
  }

  @ParameterizedTest
  @EnumSource(ControlLaw.class)
  void aPathThatEndsTouchingAParkedRobotIsDrivenToItsEnd(ControlLaw law) {
    Robot van = Robot.named("van", CAR, line(-20, 0, 14.5, 0)).parks().build();
    Robot leaving = Scenes.robot("leaving", CAR, line(-30, 0, 10, 0));
    assertThat(run(law, van, leaving).succeeded()).isTrue();
    assertThat(
            run(law, van, Robot.named("parking", CAR, line(-30, 0, 10, 0)).parks().build())
                .succeeded())
        .isTrue();
    assertThat(run(law, van, Scenes.robot("longer", CAR, line(-30, 0, 10.00001, 0))).succeeded())
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource({"0.001, 1", "0.1, 1000", "3, 20", "10, 20", "100, 1000"})
  void aRobotParksExactlyWhateverItsStepAndThrottle(double step, double acceleration) {
    Model model =
        Scenes.model(Shape.circle(1)).speed(1).acceleration(acceleration).braking(8).build();
    Robot robot = Robot.named("r", model, line(0, 0, 10, 0)).parks().build();
    RunResult result =
        Simulator.of(Scenes.regions(robot), Simulation.named("S").step(step).build()).run();
    assertThat(result.journeys().get(0).position()).isEqualTo(10);
    assertThat(result.time()).isLessThan(11 + 4 * step);
  }
}
