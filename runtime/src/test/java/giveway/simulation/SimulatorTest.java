package giveway.simulation;

import static giveway.testing.Scenes.CAR;
import static giveway.testing.Scenes.line;
import static giveway.testing.Scenes.pathFrom;
import static giveway.testing.Scenes.regions;
import static giveway.testing.Scenes.robot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import giveway.LimitException;
import giveway.control.Driver;
import giveway.control.Motion;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.testing.Scenes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SimulatorTest {
  private static final Robot EAST = robot("east", CAR, line(-40, 0, 40, 0));
  private static final Robot NORTH = robot("north", CAR, line(0, -40, 0, 40));

  private static RunResult alone(Simulation.Builder simulation) {
    return Simulator.of(regions(EAST), simulation.build()).run();
  }

  @Test
  void aLoneRobotTakesTheTimeOfTheFormula() {
    RunResult result = alone(Simulation.named("S").step(0.7));
    assertThat(result.journeys().get(0).exitTime().orElseThrow())
        .isCloseTo(80 / 10.0 + 10 / (2 * 2.6), within(1e-9));
    assertThat(result.maxDelay()).isZero();
    assertThat(result.updates()).isEqualTo(15);
  }

  @Test
  void aScriptedStopCostsItsLengthAndIsNoDeadlock() {
    RunResult result = alone(Simulation.named("S").brake(EAST, 0, 300));
    assertThat(result.succeeded()).isTrue();
    assertThat(result.maxDelay()).isCloseTo(300, within(1e-6));
  }

  @Test
  void aRobotThatNeverResumesEndsTheRun() {
    assertThat(alone(Simulation.named("S").randomBraking(0.5, 0)).outcome())
        .isEqualTo(RunResult.Outcome.DEADLOCK);
  }

  @Test
  void theSeedDecidesTheRun() {
    Simulation.Builder random = Simulation.named("S").randomBraking(0.05, 0.2);
    double delay = alone(random.seed(1)).maxDelay();
    assertThat(alone(random.seed(1)).maxDelay()).isEqualTo(delay).isPositive();
    assertThat(alone(random.seed(2)).maxDelay()).isNotEqualTo(delay);
  }

  @Test
  void aRobotSlowsForALimitJustInTime() {
    Robot robot = robot("r", CAR, pathFrom(0, 0).to(60, 0).to(80, 0).limit(4).to(120, 0).build());
    RunResult result = Simulator.of(regions(robot), Simulation.named("S").step(0.01).build()).run();
    double lost = 10 * 10 / (2 * 2.6) + 6 * 6 / (2 * 4.5) + 6 * 6 / (2 * 2.6);
    assertThat(result.journeys().get(0).exitTime().orElseThrow())
        .isCloseTo((100 + lost) / 10 + 20 / 4.0, within(0.02));
  }

  private static Motion reckless(Driver each, Driver first) {
    return Motion.of(each.position(), each.speed(), 2.6, 10);
  }

  @Test
  void theMonitorCatchesARobotThatReverses() {
    Robot ahead = Scenes.robot("ahead", Scenes.CAR, EAST.path(), 30);
    Robot behind = Scenes.robot("behind", Scenes.CAR, EAST.path());
    Simulation simulation = Simulation.named("S").brake(behind, 0, 20).build();
    for (int reversing : new int[] {20, 28}) {

      Set<Driver> turned = new HashSet<>();
      RunResult result =
          FaultyLaw.run(
              List.of(ahead, behind),
              List.of(),
              simulation,
              (each, first) -> {
                if (each.position() <= 30 - reversing) {
                  turned.add(each);
                }
                return Motion.steady(each.position(), turned.contains(each) ? 10 : -10);
              });
      assertThat(result.collisions()).isEqualTo(reversing > 30 - 4.5 ? 1 : 0);
    }
  }

  @Test
  void aRunThatMustPassTheLimitOnStepsStopsAtOnce() {
    List<Double> times = new ArrayList<>();
    Robot held = Scenes.robot("held", Scenes.CAR, EAST.path());
    Simulator simulator =
        Simulator.of(regions(held), Simulation.named("S").brake(held, 0, 1e7).build());
    assertThatThrownBy(() -> simulator.run((time, robot, position, speed) -> times.add(time)))
        .isInstanceOf(LimitException.class);
    assertThat(times).isEmpty();
  }

  @Test
  void theMonitorsCatchRobotsThatIgnoreTheirPriorities() {
    Regions regions = regions(EAST, NORTH);
    Priorities priorities = Priorities.named("P").chain(EAST, NORTH).build();
    // In steps of 3.5 s the two never overlap at a step's end, but pass through each other.
    Simulation simulation = Simulation.named("S").priorities(priorities).step(3.5).build();
    List<Edge> edges = PriorityGraph.of(regions, priorities).edges();
    RunResult blind =
        FaultyLaw.run(List.of(EAST, NORTH), edges, simulation, SimulatorTest::reckless);
    assertThat(blind.collisions()).isEqualTo(1);
    assertThat(blind.succeeded()).isFalse();
    RunResult fine =
        FaultyLaw.run(
            List.of(EAST, NORTH), edges, Simulation.of(priorities), SimulatorTest::reckless);
    assertThat(fine.priorityViolations()).isEqualTo(1);
  }

  @Test
  void aFollowerAtTopSpeedDoesNotCatchUpWithAFasterLeaderThatBrakesGently() {
    Path lane = line(0, 0, 300, 0);
    Model fast = Scenes.model(Shape.rectangle(4.5, 1.81)).speed(12).braking(1).build();
    Robot leader = Robot.named("leader", fast, lane).at(5).speed(11).build();
    Robot follower = Robot.named("follower", CAR, lane).speed(10).build();
    Simulation simulation = Simulation.named("S").brake(leader, 0, 20).build();
    assertThat(Simulator.of(regions(leader, follower), simulation).run().succeeded()).isTrue();
  }

  @Test
  void aConflictWithoutAnOrderIsRefused() {
    assertThatThrownBy(() -> Simulator.of(regions(EAST, NORTH), Simulation.named("S").build()))
        .hasMessageContaining("east and north can collide");
  }

  @Test
  void aFollowerWithBetterBrakesCanBeUnsafeThoughItStopsBehind() {
    Path lane = line(0, 0, 300, 0);
    Model slowToStop = Scenes.model(Shape.rectangle(4.5, 1.81)).braking(0.5).build();
    Robot leader = Robot.named("leader", slowToStop, lane).at(6).speed(5).build();
    Robot follower = Robot.named("follower", CAR, lane).speed(10).build();
    assertThatThrownBy(() -> Simulator.of(regions(leader, follower), Simulation.named("S").build()))
        .hasMessageContaining("leader is still in the way");
  }
}
