package giveway.traffic;

import static giveway.traffic.Junctions.BUS;
import static giveway.traffic.Junctions.CAR;
import static giveway.traffic.Junctions.flow;
import static giveway.traffic.Junctions.simulator;
import static giveway.traffic.Junctions.straight;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.geometry.Path;
import giveway.scenario.Admission;
import giveway.scenario.Flow;
import giveway.scenario.Policy;
import giveway.scenario.Simulation;
import giveway.simulation.Delays;
import giveway.simulation.RunResult;
import giveway.simulation.TrafficResult;
import giveway.testing.RandomScenes;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
  private static final Path NORTH = straight(0, 1.6);
  private static final Path WEST = straight(1, 1.6);

  private static Simulation.Builder lasting(double duration) {
    return Simulation.named("S").duration(duration);
  }

  private static Simulation.Builder pair(Admission.Builder admission) {
    return Simulation.named("S")
        .flow(Flow.of(CAR, NORTH, WEST).at(0.25).build())
        .admission(admission.build());
  }

  @ParameterizedTest
  @CsvSource({"900, 2", "1200, 5", "1600, 10"})
  void theDefaultKeepsEightLanesFlowing(int perHour, double mostDelay) {
    RunResult result =
        simulator(lasting(1800).flow(flow(CAR, perHour, Junctions.eightLanes()))).run();
    assertThat(result.arrived())
        .isCloseTo(8 * perHour / 2, within(4 * (int) Math.sqrt(4 * perHour)));
    assertThat(result.meanDelay()).isLessThan(mostDelay);
    assertThat(result.maxDelay()).isLessThan(60);
    assertThat(result.traffic().orElseThrow().brakedInside()).isZero();
  }

  @Test
  void entryLinesLeaveRoomToReachTopSpeed() {
    TrafficResult result = simulator(pair(Admission.builder())).run().traffic().orElseThrow();
    double runUp = CAR.speed() * CAR.speed() / (2 * 2.6);
    assertThat(result.entryLine(NORTH).orElseThrow())
        .isCloseTo(150 + 1.6 - 3.4 - runUp, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.55})
  void aLoneRobotLosesNoTimeEvenWithLatency(double latency) {
    RunResult result =
        simulator(
                Simulation.named("S")
                    .flow(Flow.of(CAR, NORTH).at(0.25).build())
                    .flow(Flow.of(BUS, WEST).at(60).speed(0).build())
                    .admission(Admission.builder().latency(latency).build()))
            .run();
    assertThat(result.exited()).isEqualTo(2);
    assertThat(result.maxDelay()).isCloseTo(0, within(1e-9));
  }

  @Test
  void withoutAnticipationLatencyCostsTime() {
    assertThat(simulator(pair(Admission.builder().latency(1).anticipate(0))).run().meanDelay())
        .isGreaterThan(1);
  }

  @Test
  void aControllerThatAdmitsNobodyShowsInTheDelaysAndEndsAsADeadlock() {
    Flow many = Flow.of(CAR, NORTH, WEST).at(new double[50]).build();
    RunResult result = simulator(lasting(1000).flow(many)).controller(standard -> desk -> {}).run();
    assertThat(result.traffic().orElseThrow().waiting()).isEqualTo(100);
    assertThat(result.meanDelay()).isBetween(990.0, 1000.0);
    assertThat(result.delays().percentile95()).isBetween(999.0, 1000.0);
    assertThat(
            simulator(pair(Admission.builder())).controller(standard -> desk -> {}).run().outcome())
        .isEqualTo(RunResult.Outcome.DEADLOCK);
  }

  @Test
  void aSequencerThatDropsItsDutiesIsCaughtByTheMonitor() {
    Sequencer reckless =
        new Sequencer() {
          @Override
          public void communicate(Vehicle vehicle) {}

          @Override
          public List<Behaviour> behaviours(Vehicle vehicle) {
            return List.of(Behaviour.moveForward());
          }
        };
    assertThat(
            simulator(pair(Admission.builder())).sequencer(standard -> reckless).run().collisions())
        .isEqualTo(1);
  }

  @Test
  void aSignalHoldsTheRedPhase() {
    Map<Path, Delays> delays =
        simulator(pair(Admission.builder().signalPhase(40, NORTH).signalPhase(40, WEST)))
            .run()
            .traffic()
            .orElseThrow()
            .byPath();
    assertThat(delays.get(NORTH).max()).isCloseTo(0, within(1e-9));
    assertThat(delays.get(WEST).max()).isBetween(30.0, 40.0);
  }

  @Test
  void aLockBoundsTheWaitOfALoneSideRoad() {
    // From a line so near, it would reach the crossing before those that are admitted have left it.
    Function<Admission.Builder, Double> wait =
        admission ->
            simulator(
                    lasting(600)
                        .flow(flow(CAR, 9000, NORTH))
                        .flow(Flow.of(CAR, WEST).at(60).build())
                        .admission(admission.area(2).build()))
                .run()
                .traffic()
                .orElseThrow()
                .byPath()
                .get(WEST)
                .max();
    assertThat(wait.apply(Admission.builder().policy(Policy.EXACT).lockNever())).isGreaterThan(500);
    assertThat(wait.apply(Admission.builder().policy(Policy.EXACT).lockAfter(30)))
        .isBetween(25.0, 40.0);
    assertThat(wait.apply(Admission.builder())).isLessThan(30);
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void aRoundaboutAtFullLoadDoesNotLockUp(Policy policy) {
    RunResult result =
        simulator(
                Simulation.named("S")
                    .flow(Flow.of(CAR, Junctions.roundabout()).rate(0.3).duration(90).build())
                    .admission(Admission.builder().policy(policy).build()))
            .run();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.traffic().orElseThrow().maxQueue()).isGreaterThan(100);
    assertThat(result.exited()).isEqualTo(result.arrived());
  }

  @Test
  void cruisingPastTheLayersChangesNoRun() {
    Path[] paths = Junctions.random(new RandomScenes(3)).toArray(Path[]::new);
    Simulation.Builder simulation =
        lasting(300)
            .flow(flow(CAR, 200, paths))
            .flow(flow(BUS, 20, paths))
            .randomBraking(0.002, 0.2);
    RunResult quick = simulator(simulation).run();
    RunResult stepwise = simulator(simulation).behaviour(vehicle -> Behaviour.NO_BOUND).run();
    assertThat(quick.updates()).isEqualTo(stepwise.updates());
    assertThat(quick.meanDelay()).isEqualTo(stepwise.meanDelay());
  }

  @Test
  void withLatencyAStandingQueueStillLeavesAsAPlatoon() {
    RunResult result =
        simulator(
                lasting(1200)
                    .flow(flow(CAR, 2000, NORTH))
                    .flow(Flow.of(BUS, WEST).at(30, 31, 32).build())
                    .admission(Admission.builder().latency(2).build()))
            .run();
    assertThat(result.meanDelay()).isLessThan(2);
    assertThat(result.traffic().orElseThrow().brakedInside()).isZero();
  }

  @Test
  void anArrivalInTheLastStepCounts() {
    RunResult result =
        simulator(lasting(10).step(1).flow(Flow.of(CAR, NORTH, WEST).at(9.1).build())).run();
    assertThat(result.arrived()).isEqualTo(2);
    assertThat(result.traffic().orElseThrow().waiting()).isEqualTo(2);
  }

  @Test
  void thePolicyDoesNotChangeTheArrivals() {
    assertThat(
            Stream.of(Policy.values())
                .map(
                    policy ->
                        lasting(200)
                            .flow(flow(CAR, 900, NORTH, WEST))
                            .admission(Admission.builder().policy(policy).build()))
                .map(simulation -> simulator(simulation).run().arrived())
                .distinct())
        .hasSize(1);
  }
}
