package giveway.traffic;

import static giveway.testing.Scenes.line;
import static giveway.testing.Scenes.pathFrom;
import static giveway.traffic.Junctions.CAR;
import static giveway.traffic.Junctions.flow;
import static giveway.traffic.Junctions.simulator;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.network.Network;
import giveway.region.Regions;
import giveway.scenario.Admission;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Policy;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.Delays;
import giveway.simulation.JunctionResult;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.simulation.Stall;
import giveway.testing.RandomNetworks;
import giveway.testing.RandomScenes;
import giveway.testing.Witness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Layouts with several junctions, and what must hold on them. */
class NetworkTest {
  static final Model AMR =
      Model.named("Amr")
          .shape(Shape.rectangle(1, 0.7))
          .speed(1.5)
          .acceleration(0.6)
          .braking(1)
          .build();

  private static Path[] turned(Path path) {
    return IntStream.range(0, 4)
        .mapToObj(i -> path.rotated(path.name() + i, Math.PI / 2 * i))
        .toArray(Path[]::new);
  }

  /** Four one-way aisles round a block of 8 m, each of which crosses two others. */
  private static Path[] pinwheel() {
    return turned(Path.named("Across").from(-20, -4).to(20, -4).build());
  }

  /** The same block, but each route drives along three of its sides. */
  private static Path[] roundTheBlock() {
    return turned(Path.named("Round").from(-20, -4).to(4, -4).to(4, 4).to(-20, 4).build());
  }

  private static Simulation.Builder burst(Policy policy, Path... paths) {
    return Simulation.named("Burst")
        .step(0.25)
        .admission(Admission.builder().policy(policy).build())
        .flow(Flow.of(AMR, paths).rate(1).duration(60).build());
  }

  @Test
  void withoutTheFinishingTestABlockLocksUp() {
    Simulator admitsAll =
        simulator(burst(Policy.FCFS, roundTheBlock()))
            .controller(standard -> desk -> desk.requests().forEach(desk::admit));
    assertThat(admitsAll.run().succeeded()).isTrue();
    RunResult result = admitsAll.withoutFinishingTest().run();
    assertThat(result.outcome()).isEqualTo(RunResult.Outcome.DEADLOCK);
    assertThat(result.collisions()).isZero();
    assertThat(result.exited()).isLessThan(result.arrived() / 2);
    assertThat(result.stalls()).extracting(Stall::cause).contains(Stall.Cause.PRIORITY);
  }

  @ParameterizedTest
  @EnumSource(Policy.class)
  void withItTheSameOverloadDrains(Policy policy) {
    for (Path[] paths : List.of(roundTheBlock(), pinwheel())) {
      Simulator simulator = simulator(burst(policy, paths));
      RunResult result = simulator.run();
      assertThat(result.junctions()).hasSize(4);
      assertThat(result.succeeded()).isTrue();
      assertThat(result.exited()).isEqualTo(result.arrived()).isGreaterThan(200);
    }
  }

  @Test
  void queuesThatBackUpRoundABlockDrain() {
    // Past each crossing the aisles are slow, so queues back up round the block.
    Path[] paths = turned(Path.named("A").from(-20, -4).to(8, -4).to(12, -4).limit(0.2).build());
    Simulator simulator = simulator(burst(Policy.PLATOON, paths));
    RunResult result = simulator.run(new Witness(simulator.simulation()));
    assertThat(result.succeeded()).isTrue();
    assertThat(result.exited()).isEqualTo(result.arrived());
  }

  @Test
  void aLoneRobotGetsOntoARingThatOthersKeepFull() {
    Path[] laps =
        turned(
            Path.named("Laps")
                .from(-20, -4)
                .to(4, -4)
                .to(4, 4)
                .to(-4, 4)
                .to(-4, -4)
                .to(4, -4)
                .to(4, 20)
                .build());
    Simulation.Builder simulation =
        Simulation.named("S")
            .duration(3600)
            .step(0.25)
            .flow(flow(AMR, 1800, laps[1], laps[2], laps[3]))
            .flow(Flow.of(AMR, laps[0]).at(600, 1200, 1800).build());
    RunResult result = simulator(simulation).run();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.traffic().orElseThrow().waiting()).isGreaterThan(1000);
    assertThat(result.traffic().orElseThrow().byPath().get(laps[0]).exited()).isEqualTo(3);
    assertThat(result.traffic().orElseThrow().byPath().get(laps[0]).max()).isLessThan(600);
  }

  private static Simulation.Builder row(double second) {
    Path main = Path.named("Main").from(-150, 0).to(450, 0).build();
    Path west = Path.named("West").from(0, -150).to(0, 50).build();
    Path east = Path.named("East").from(300, -150).to(300, 50).build();
    return Simulation.named("Row")
        .duration(1200)
        .flow(flow(CAR, 600, main))
        .flow(flow(CAR, 10, west))
        .flow(flow(CAR, second, east));
  }

  @Test
  void theJunctionsShareOutTheDelay() {
    RunResult result = simulator(row(1200)).run();
    List<JunctionResult> junctions = result.junctions();
    assertThat(junctions).extracting(JunctionResult::name).containsExactly("J1", "J2");
    assertThat(junctions.get(1).centre().x()).isCloseTo(300, within(1e-6));
    assertThat(junctions.get(1).centre().y()).isCloseTo(0, within(1e-6));
    assertThat(junctions.get(1).delays().mean())
        .isGreaterThan(3 * junctions.get(0).delays().mean());
    assertThat(
            junctions.stream()
                .mapToDouble(each -> each.delays().mean() * each.delays().arrived())
                .sum())
        .isCloseTo(result.meanDelay() * result.arrived(), within(1e-3));
  }

  @Test
  void aSignalHoldsAPathAtEachOfItsJunctionsAndTheQueueIsCountedThere() {
    Path main = Path.named("Main").from(-150, 0).to(450, 0).build();
    Path[] sides = {line(0, -150, 0, 50), line(300, -150, 300, 50)};
    // The three cars pass the first junction on green, and meet the red at the second.
    Simulation.Builder simulation =
        Simulation.named("S")
            .flow(Flow.of(CAR, main).at(0, 2, 4).build())
            .flow(Flow.of(CAR, sides).at(15).build())
            .admission(Admission.builder().signalPhase(20, main).signalPhase(60, sides).build());
    List<JunctionResult> junctions = simulator(simulation).run().junctions();
    assertThat(junctions).extracting(JunctionResult::maxQueue).containsExactly(0, 3);
    assertThat(junctions.get(0).delays().max()).isLessThan(0.01);
    // The first car would pass its line at (450 - 3.4 - 37.1) / 13.9 s, and restarts at 80 s.
    double restart = CAR.speed() / (2 * CAR.acceleration());
    assertThat(junctions.get(1).delays().max())
        .isCloseTo(80 - 409.5 / CAR.speed() + restart, within(0.3));
  }

  @Test
  void aPathMayStartInAnothersWay() {
    Path main = line(-100, 0, 100, 0);
    Path crossing = line(0, 0, 0, 50);
    Path joining = line(50, 0, 100, 0);
    Simulator simulator =
        simulator(
            Simulation.named("S")
                .flow(Flow.of(CAR, main, crossing, joining).rate(0.15).duration(300).build()));
    RunResult result = simulator.run(new Witness(simulator.simulation()));
    assertThat(result.succeeded()).isTrue();
    assertThat(result.exited()).isEqualTo(result.arrived()).isGreaterThan(100);
    assertThat(result.meanDelay()).isLessThan(5);
    assertThat(result.traffic().orElseThrow().entryLine(crossing)).hasValue(0);
  }

  @Test
  void aControllerThatNeverAdmitsARobotOffTheSceneEndsInADeadlock() {
    Simulation.Builder simulation =
        Simulation.named("S")
            .step(0.5)
            .flow(Flow.of(CAR, line(0, 0, 50, 0), line(50, 0, 0, 0)).at(0).build());
    RunResult result = simulator(simulation).controller(standard -> desk -> {}).run();
    assertThat(result.stalls())
        .extracting(Stall::cause)
        .containsExactly(Stall.Cause.ADMISSION, Stall.Cause.ADMISSION);
  }

  @Test
  void aVehicleTurnsToEachOfItsLinesInOrder() {
    List<Double> lines = new ArrayList<>();
    simulator(row(0).duration(60))
        .controller(
            standard ->
                desk ->
                    desk.requests()
                        .forEach(
                            vehicle -> {
                              if (vehicle.robot().name().equals("Main.1")) {
                                lines.add(vehicle.entryLine());
                              }
                              desk.admit(vehicle);
                            }))
        .run();
    double runUp = CAR.speed() * CAR.speed() / (2 * CAR.acceleration());
    assertThat(lines).hasSize(2);
    assertThat(lines.get(0)).isCloseTo(150 - 3.4 - runUp, within(1e-5));
    assertThat(lines.get(1)).isCloseTo(450 - 3.4 - runUp, within(1e-5));
  }

  @Test
  void backPressureOpensOnlyPhasesThatCanMove() {
    Path[] paths = pinwheel();
    Simulation.Builder simulation =
        burst(Policy.EXACT, paths)
            .admission(
                Admission.builder()
                    .lockNever()
                    .backpressure(10, 1)
                    .phase(paths[0], paths[2])
                    .phase(paths[1], paths[3])
                    .build());
    RunResult result = simulator(simulation).run();
    assertThat(result.exited()).isEqualTo(result.arrived());
    assertThat(result.time()).isLessThan(2 * simulator(burst(Policy.EXACT, paths)).run().time());
  }

  @Test
  void layersThatKnowOfOneLineStillWork() {
    // Each sequencer asks once, and never keeps out again; the controller serves paths with a
    // queue.
    RunResult result =
        simulator(row(600))
            .sequencer(standard -> new AsksOnce())
            .controller(
                standard ->
                    desk -> {
                      for (Vehicle each : desk.requests()) {
                        if (desk.queue(each.robot().path()) > 0 && desk.canCrossFreely(each)) {
                          desk.admit(each);
                        }
                      }
                    })
            .run();
    assertThat(result.succeeded()).isTrue();
    assertThat(result.meanDelay()).isLessThan(1);
  }

  private static final class AsksOnce implements Sequencer {
    private boolean asked;
    private boolean letIn;

    @Override
    public void communicate(Vehicle vehicle) {
      if (!asked && vehicle.stopPoint() > vehicle.entryLine()) {
        asked = true;
        vehicle.requestEntry();
      }
    }

    @Override
    public List<Behaviour> behaviours(Vehicle vehicle) {
      letIn |= vehicle.isAdmitted();
      return letIn
          ? List.of(Behaviour.moveForward(), Behaviour.respectPriorities())
          : List.of(Behaviour.moveForward(), Behaviour.keepOut(), Behaviour.respectPriorities());
    }
  }

  @Test
  void asOneJunctionEachRobotAsksOnce() {
    Simulation simulation = row(60).duration(600).build();
    Regions regions = Regions.of(Scenario.named("S").simulations(simulation).build());
    List<String> admitted = new ArrayList<>();
    Simulator.asOneJunction(regions, simulation)
        .controller(
            standard ->
                desk -> {
                  desk.requests().forEach(each -> admitted.add(each.robot().name()));
                  desk.requests().forEach(desk::admit);
                })
        .run();
    assertThat(admitted).hasSizeGreaterThan(10).doesNotHaveDuplicates();
  }

  @Test
  void moreDemandDoesNotGetFewerThrough() {
    RandomScenes random = new RandomScenes(1);
    Path[] paths =
        IntStream.range(0, 60)
            .mapToObj(i -> RandomNetworks.throughStreets(random, 3, 50).rotated("P" + i, 0))
            .toArray(Path[]::new);
    IntUnaryOperator through =
        rate ->
            simulator(Simulation.named("S").step(0.2).duration(600).flow(flow(CAR, rate, paths)))
                .run()
                .exited();
    assertThat(through.applyAsInt(400)).isGreaterThan(through.applyAsInt(90));
  }

  @Test
  void aRoundaboutIsOneJunction() {
    Path[] paths = new Path[12];
    for (int i = 0; i < paths.length; i++) {
      paths[i] =
          pathFrom(25, -100)
              .to(25, 0)
              .left(Math.PI / 2 * (1 + Math.floorDiv(i, 4)), 25)
              .right(Math.PI / 2, 8)
              .straight(30)
              .build()
              .rotated("P" + i, Math.PI / 2 * (i % 4));
    }
    assertThat(
            simulator(Simulation.named("S").duration(1).flow(flow(CAR, 1, paths)))
                .network()
                .orElseThrow()
                .isCut())
        .isFalse();
  }

  @Test
  void bothDirectionsShareAnAisleWithBaysUnderOverload() {
    Path east =
        Path.named("East")
            .from(-40, -12)
            .to(-40, 0)
            .to(-18, 0)
            .to(-16, -1)
            .to(-12, -1)
            .to(-10, 0)
            .to(10, 0)
            .to(12, -1)
            .to(16, -1)
            .to(18, 0)
            .to(40, 0)
            .to(40, -8)
            .build();
    Path west = east.rotated("West", Math.PI);
    RunResult result =
        simulator(Simulation.named("S").step(0.25).duration(1800).flow(flow(AMR, 600, east, west)))
            .run();
    Map<Path, Delays> byPath = result.traffic().orElseThrow().byPath();
    assertThat(result.junctions()).hasSize(3);
    assertThat(byPath.get(east).exited())
        .isCloseTo(byPath.get(west).exited(), withinPercentage(25));
  }

  @Test
  void robotsLapARingTogether() {
    PathBuilder laps = pathFrom(0, 0);
    for (int lap = 0; lap < 3; lap++) {
      laps.to(20, 0).to(20, 20).to(0, 20).to(0, 0);
    }
    RunResult result =
        simulator(
                Simulation.named("S")
                    .flow(Flow.of(AMR, laps.build()).rate(0.05).duration(600).build()))
            .run();
    assertThat(result.exited()).isEqualTo(result.arrived()).isGreaterThan(15);
    assertThat(result.meanDelay()).isLessThan(3);
  }

  /** Routes that go up a ladder of rungs, on either rail, as the bits of their numbers say. */
  private static Network ladder(int routes) {
    Path[] paths = new Path[routes];
    for (int route = 0; route < routes; route++) {
      PathBuilder path = pathFrom(0, -20).to(0, 0);
      for (int rung = 0; rung < 8; rung++) {
        int side = ((route * 77) >> rung & 1) == 0 ? -5 : 5;
        path.to(side, 30 * rung + 5)
            .to(side, 30 * rung + 10)
            .to(0, 30 * rung + 15)
            .to(0, 30 * rung + 30);
      }
      paths[route] = path.build();
    }
    return simulator(Simulation.named("S").duration(1).flow(flow(AMR, 1, paths)))
        .network()
        .orElseThrow();
  }

  @Test
  void moreRoutesOnTheSameLayoutMakeNoMoreStretches() {
    assertThat(ladder(256).stretches()).hasSameSizeAs(ladder(32).stretches()).hasSizeLessThan(50);
  }

  @Test
  void lanesAreFoundHoweverThePathsAreWritten() {
    Path whole = line(-50, 0, 100, 0);
    Path inParts = pathFrom(-50, 0).heading(0).straight(13).to(20, 0).straight(80).build();
    Path turned = line(50, 0, -100, 0).rotated("Turned", Math.PI, new Point(0, 0));
    Simulation.Builder simulation =
        Simulation.named("S")
            .duration(1)
            .flow(flow(AMR, 1, whole, inParts, turned, line(0, -20, 0, 9), line(50, -20, 50, 9)));
    Network network = simulator(simulation).network().orElseThrow();
    assertThat(network.lanes()).filteredOn(lane -> !lane.isApproach()).hasSize(1);
    assertThat(network.routes())
        .extracting(route -> route.stages().size())
        .containsExactly(2, 2, 2, 1, 1);
  }
}
