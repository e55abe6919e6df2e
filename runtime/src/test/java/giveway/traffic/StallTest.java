package giveway.traffic;

import static giveway.traffic.Junctions.CAR;
import static giveway.traffic.Junctions.flow;
import static giveway.traffic.Junctions.simulator;
import static giveway.traffic.Junctions.straight;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.report.RunReport;
import giveway.scenario.Admission;
import giveway.scenario.Flow;
import giveway.scenario.Policy;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Stall;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A robot that can never move again makes a deadlock, even while others flow. */
class StallTest {
  private static final Path NORTH = straight(0, 1.6);
  private static final Path WEST = straight(1, 1.6);

  private static Simulation.Builder twoHours() {
    return Simulation.named("S").duration(7200).step(0.25).flow(flow(CAR, 300, NORTH, WEST));
  }

  @Test
  void aLaneThatAControllerForgetsIsADeadlockWhileTheOtherFlows() {
    Controller onlyWest =
        desk ->
            desk.requests().stream()
                .filter(each -> each.robot().path().equals(WEST))
                .forEach(desk::admit);
    RunResult result = simulator(twoHours()).controller(standard -> onlyWest).run();
    assertThat(result.outcome()).isEqualTo(RunResult.Outcome.DEADLOCK);
    assertThat(result.traffic().orElseThrow().byPath().get(WEST).exited()).isGreaterThan(500);
    assertThat(result.stalls()).allMatch(stall -> stall.robot().path().equals(NORTH));
    assertThat(RunReport.of(result))
        .contains("robots on the scene can never move again")
        .containsPattern("0/1.6.1 +stuck at .* m, never admitted")
        .containsPattern("0/1.6.2 +stuck at .* m, waiting for 0/1.6.1");
  }

  @Test
  void aRobotThatABehaviourHoldsInTheCrossingIsNamedByThoseWhoWait() {
    Behaviour breakdown =
        vehicle ->
            vehicle.robot().name().equals("0/1.6.3") && vehicle.stopPoint() > 151
                ? Behaviour.BRAKE
                : Behaviour.NO_BOUND;
    Path apart = Path.named("Apart").from(500, 0).to(600, 0).build();
    RunResult result = simulator(twoHours().flow(flow(CAR, 300, apart))).behaviour(breakdown).run();
    assertThat(result.time()).isEqualTo(7200);
    Stall root = result.stalls().get(0);
    assertThat(root.robot().name()).isEqualTo("0/1.6.3");
    assertThat(root.cause()).isEqualTo(Stall.Cause.STOPPED);
    assertThat(result.stalls())
        .filteredOn(stall -> stall.waitsFor().equals(Optional.of(root.robot())))
        .extracting(stall -> stall.robot().path())
        .contains(NORTH, WEST);
    assertThat(result.stalls()).noneMatch(stall -> stall.robot().path().equals(apart));
  }

  @Test
  void aStopThatNeverEndsIsADeadlockAtOnce() {
    RunResult result = simulator(twoHours().duration(300).randomBraking(0.002, 0)).run();
    assertThat(result.outcome()).isEqualTo(RunResult.Outcome.DEADLOCK);
    assertThat(result.stalls().get(0).cause()).isEqualTo(Stall.Cause.STOPPED);
  }

  @Test
  void aWaitThatWasAskedForIsNoDeadlockHoweverLong() {
    Admission red = Admission.builder().signalPhase(8000, WEST).signalPhase(10, NORTH).build();
    assertThat(simulator(twoHours().admission(red)).run().stalls()).isEmpty();
    RunResult starved =
        simulator(
                Simulation.named("S")
                    .duration(7200)
                    .step(0.25)
                    .flow(flow(CAR, 9000, NORTH))
                    .flow(Flow.of(CAR, WEST).at(60).build())
                    .admission(
                        Admission.builder().policy(Policy.EXACT).area(2).lockNever().build()))
            .run();
    assertThat(starved.traffic().orElseThrow().byPath().get(WEST).exited()).isZero();
    assertThat(starved.stalls()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 50, 79.99999, 80, 80.00000001, 80.00001, 90})
  void aBranchOfAnyLengthRoundTheEntryLineHoldsUpNobody(double length) {
    Path north = Path.named("North").from(0, -103.4).to(0, 30).build();
    Path bay = Path.named("Bay").from(0, -103.4).to(0, length - 103.4).build();
    RunResult result =
        simulator(
                Simulation.named("S")
                    .flow(Flow.of(CAR, bay, north, straight(1, 0)).at(0, 1, 30).build())
                    .admission(Admission.builder().area(20).build()))
            .run();
    assertThat(result.traffic().orElseThrow().entryLine(north).orElseThrow())
        .isCloseTo(80, within(1e-9));
    assertThat(result.exited()).isEqualTo(9);
    assertThat(result.maxDelay()).isLessThan(5);
  }
}
