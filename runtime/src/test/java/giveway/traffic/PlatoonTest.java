package giveway.traffic;

import static giveway.traffic.Junctions.CAR;
import static giveway.traffic.Junctions.flow;
import static giveway.traffic.Junctions.simulator;
import static giveway.traffic.Junctions.straight;
import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.scenario.Admission;
import giveway.scenario.ControlLaw;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Policy;
import giveway.scenario.Simulation;
import giveway.simulation.Delays;
import giveway.simulation.RunResult;
import giveway.testing.RandomScenes;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The default policy beside {@code exact}, for conflicts of any length and at any load. */
class PlatoonTest {
  private static final Model AMR =
      Model.named("Amr")
          .shape(Shape.rectangle(1, 0.7))
          .speed(1.5)
          .acceleration(0.6)
          .braking(1)
          .build();
  private static final Model TRUCK =
      Model.named("Truck")
          .shape(Shape.rectangle(12, 2.5))
          .speed(10)
          .acceleration(0.5)
          .braking(2)
          .build();

  private static Path[] aisle(double length) {
    Path east =
        Path.named("East")
            .from(-length / 2, -12)
            .to(-length / 2, 0)
            .to(length / 2, 0)
            .to(length / 2, -12)
            .build();
    return new Path[] {east, east.rotated("West", Math.PI)};
  }

  private static RunResult run(Policy policy, double duration, Flow flow) {
    return simulator(
            Simulation.named("S")
                .duration(duration)
                .step(0.25)
                .flow(flow)
                .admission(Admission.builder().policy(policy).build()))
        .run();
  }

  private static void assertHoldsItsOwn(Model model, Path[] paths, double duration, int... rates) {
    int before = 0;
    for (int rate : rates) {
      RunResult platoon = run(Policy.PLATOON, duration, flow(model, rate, paths));
      RunResult exact = run(Policy.EXACT, duration, flow(model, rate, paths));
      assertThat(platoon.succeeded()).isTrue();
      assertThat(platoon.meanDelay())
          .as("delay at " + rate)
          .isLessThan(1.25 * exact.meanDelay() + 1);
      assertThat((double) platoon.exited())
          .as("through at " + rate)
          .isGreaterThan(0.95 * exact.exited())
          .isGreaterThan(0.98 * before);
      before = platoon.exited();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 20, 80, 300})
  void inATwoWayAisle(double length) {
    assertHoldsItsOwn(AMR, aisle(length), 7200, 30, 100, 300, 800, 2000, 4000);
  }

  @Test
  void withTrucksThatAreSlowToStart() {
    Path[] paths = IntStream.range(0, 4).mapToObj(arm -> straight(arm, 1.6)).toArray(Path[]::new);
    assertHoldsItsOwn(TRUCK, paths, 3600, 300, 500, 900, 1500, 3000);
  }

  @Test
  void onEightLanes() {
    assertHoldsItsOwn(CAR, Junctions.eightLanes(), 600, 900, 1600, 2500, 4000, 6000);
  }

  @Test
  void whereALanesCarsGoDifferentWays() {
    assertHoldsItsOwn(
        CAR, Junctions.random(new RandomScenes(3)).toArray(Path[]::new), 3600, 100, 300, 600, 1200);
  }

  @ParameterizedTest
  @ValueSource(doubles = {4, 80, 300})
  void aLoneRobotAgainstAFloodWaitsElevenCrossingsAtMost(double length) {
    Path[] paths = aisle(length);
    Delays lone =
        simulator(
                Simulation.named("S")
                    .duration(7200)
                    .step(0.5)
                    .flow(flow(AMR, 3000, paths[0]))
                    .flow(Flow.of(AMR, paths[1]).at(300).build()))
            .run()
            .traffic()
            .orElseThrow()
            .byPath()
            .get(paths[1]);
    assertThat(lone.exited()).isEqualTo(1);
    assertThat(lone.max()).isLessThan(11 * (length + 3) / AMR.speed() + 5);
  }

  @ParameterizedTest
  @CsvSource({"PLATOON, 1", "PLATOON, 8", "EXACT, 1", "EXACT, 8", "HEADWAY, 2", "FCFS, 1"})
  void aGreenThatIsTooShortForTheWayToClearStarvesNobody(Policy policy, double green) {
    Path north = straight(0, 0);
    Path west = straight(1, 0);
    Delays cars =
        simulator(
                Simulation.named("S")
                    .duration(3000)
                    .step(0.2)
                    .flow(flow(TRUCK, 1800, west))
                    .flow(Flow.of(CAR, north).at(300, 1000, 2000).build())
                    .admission(
                        Admission.builder()
                            .policy(policy)
                            .signalPhase(30, west)
                            .signalPhase(green, north)
                            .build()))
            .run()
            .traffic()
            .orElseThrow()
            .byPath()
            .get(north);
    assertThat(cars.exited()).isEqualTo(3);
    // A cycle each: to be overdue, to lock all through the red, to let the trucks clear, and to go.
    assertThat(cars.max()).isLessThan((policy == Policy.PLATOON ? 0 : 120) + 4 * (30 + green));
  }

  @Test
  void underLatencyASmoothRobotIsForecastAsItDrives() {
    Model disc =
        Model.named("Disc").shape(Shape.circle(0.5)).speed(3).acceleration(1).braking(2).build();
    Path north = Path.named("North").from(0, -30).to(0, 8).build();
    RunResult result =
        simulator(
                Simulation.named("S")
                    .duration(7200)
                    .step(2)
                    .control(ControlLaw.SMOOTH)
                    .flow(flow(disc, 600, north, north.rotated("West", Math.PI / 2)))
                    .admission(Admission.builder().policy(Policy.EXACT).latency(1).build()))
            .run();
    assertThat(result.exited()).isGreaterThan(1000);
    assertThat(result.traffic().orElseThrow().brakedInside()).isZero();
  }

  /** The limit that the manual states: the test takes those ahead to keep to full throttle. */
  @ParameterizedTest
  @CsvSource({"1, false", "200, true"})
  void robotsBrakeInsideOnlyWhenAQueueBacksUpFromBeyondTheArea(double beyond, boolean brakes) {
    Model slow =
        Model.named("Slow")
            .shape(Shape.rectangle(1, 0.7))
            .speed(0.3)
            .acceleration(1)
            .braking(1)
            .build();
    Path north = Path.named("North").from(0, -20).to(0, beyond).build();
    Path west = Path.named("West").from(20, 0).to(-20, 0).build();
    RunResult result =
        simulator(
                Simulation.named("S")
                    .flow(Flow.of(slow, north).at(0).build())
                    .flow(Flow.of(AMR, north).at(1, 2, 3, 4, 5, 6, 7, 8).build())
                    .flow(Flow.of(AMR, west).at(900).build())
                    .admission(Admission.builder().policy(Policy.EXACT).build()))
            .run();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.traffic().orElseThrow().brakedInside() > 0).isEqualTo(brakes);
  }

  private static RunResult run(Admission.Builder admission, Flow... flows) {
    Simulation.Builder simulation =
        Simulation.named("S").duration(7200).step(0.25).admission(admission.build());
    Stream.of(flows).forEach(simulation::flow);
    return simulator(simulation).run();
  }

  private static void assertNoWorseThanExact(Supplier<Admission.Builder> settings, Flow... flows) {
    RunResult usual = run(settings.get(), flows);
    RunResult exact = run(settings.get().policy(Policy.EXACT), flows);
    assertThat(usual.meanDelay()).isLessThan(1.25 * exact.meanDelay() + 1);
    assertThat((double) usual.exited()).isGreaterThan(0.95 * exact.exited());
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 250, 400})
  void withAFastModelOneWayAndASlowOneTheOther(int rate) {
    Model fast =
        Model.named("Fast").shape(Shape.circle(1)).speed(4).acceleration(4).braking(1).build();
    Path[] paths = aisle(60);
    assertNoWorseThanExact(
        Admission::builder, flow(AMR, rate, paths[0]), flow(fast, rate, paths[1]));
  }

  @ParameterizedTest
  @ValueSource(ints = {250, 325, 500})
  void whereMixedModelsMergeIntoASlowAisle(int rate) {
    Model lift =
        Model.named("Lift")
            .shape(Shape.rectangle(2.5, 1))
            .speed(0.8)
            .acceleration(0.15)
            .braking(0.5)
            .build();
    Path[] paths =
        IntStream.of(0, -15, 15)
            .mapToObj(
                y ->
                    Path.named("From" + y)
                        .from(y == 0 ? -20 : -15, y)
                        .to(0, 0)
                        .to(20, 0)
                        .limit(0.5)
                        .build())
            .toArray(Path[]::new);
    assertNoWorseThanExact(
        Admission::builder,
        flow(AMR, rate, paths[0], paths[1]),
        flow(lift, 80, paths[2], paths[0]));
  }

  @ParameterizedTest
  @CsvSource({"10, 100", "10, 300", "30, 300", "120, 300"})
  void underASignalOfAnyPaceOnALongConflict(double green, int rate) {
    Path[] paths = aisle(60);
    assertNoWorseThanExact(
        () -> Admission.builder().signalPhase(green, paths[0]).signalPhase(green, paths[1]),
        flow(AMR, rate, paths));
  }

  @Test
  void moreOfALopsidedDemandOnThreeStreamsBringsNoLessThrough() {
    Path main =
        Path.named("Main").from(-15, -15).to(-15, 0).to(15, 0).limit(0.4).to(15, -15).build();
    Path[] minor = {
      main.rotated("Back", Math.PI), Path.named("Across").from(0, -20).to(0, 20).build()
    };
    IntUnaryOperator through =
        times ->
            run(Admission.builder(), flow(AMR, 600 * times, main), flow(AMR, 20 * times, minor))
                .exited();
    assertThat(through.applyAsInt(2)).isGreaterThanOrEqualTo(through.applyAsInt(1));
  }

  @Test
  void aFewCarsThatTurnOffDoNotBreakUpThePlatoons() {
    Path[] lanes = Junctions.eightLanes();
    Path right =
        Path.named("Right")
            .from(4.8, -150)
            .to(4.8, -12)
            .right(Math.PI / 2, 7.2)
            .limit(8)
            .straight(48)
            .build();
    Path[] turns =
        IntStream.range(0, 4)
            .mapToObj(arm -> right.rotated("Right" + arm, Math.PI / 2 * arm))
            .toArray(Path[]::new);
    RunResult result =
        simulator(
                Simulation.named("S")
                    .duration(900)
                    .flow(flow(CAR, 1600, Arrays.copyOf(lanes, 4)))
                    .flow(flow(CAR, 1440, Arrays.copyOfRange(lanes, 4, 8)))
                    .flow(flow(CAR, 160, turns)))
            .run();
    assertThat(result.meanDelay()).isLessThan(10);
  }
}
