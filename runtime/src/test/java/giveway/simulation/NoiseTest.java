package giveway.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.control.AccelerationLaw;
import giveway.control.Driver;
import giveway.control.Motion;
import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.report.TraceWriter;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Noise;
import giveway.scenario.NoiseMode;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Simulation;
import giveway.testing.Scenes;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Noise in small scenes whose answers are known. */
class NoiseTest {
  private static final Path LANE = Scenes.line(0, 0, 200, 0);
  private static final Shape BOX = Shape.rectangle(4.5, 1.8);

  private static List<double[]> states(Robot robot, Simulation.Builder simulation) {
    List<double[]> rows = new ArrayList<>();
    Simulator.of(Scenes.regions(robot), simulation.build())
        .run(
            new Observer() {
              @Override
              public void observe(double time, Robot each, double position, double speed) {}

              @Override
              public void observe(Snapshot seen) {
                rows.add(
                    new double[] {
                      seen.position(),
                      seen.speed(),
                      seen.known().positionLow(),
                      seen.known().positionHigh()
                    });
              }
            });
    return rows;
  }

  private static String trace(Model model, Simulation.Builder simulation) {
    Robot[] square = Scenes.polygon(4, 9, model, 30);
    StringBuilder text = new StringBuilder();
    Simulator simulator =
        Simulator.of(
            Scenes.regions(square), simulation.priorities(Scenes.around(square, true)).build());
    simulator.run(new TraceWriter(text, simulator.hasNoise()));
    return text.toString().replaceAll(",P\\d+,", ",");
  }

  @Test
  void zeroBoundsGiveTheNoiselessRun() {
    Model zero = Scenes.model(BOX).disturbance(0, 0).sensing(0, 0).varySensing().build();
    assertThat(
            trace(
                zero,
                Simulation.named("S")
                    .randomBraking(0.05, 0.2)
                    .sensingTimes(10, 1, 5)
                    .noise(NoiseMode.WORST)))
        .isEqualTo(trace(Scenes.CAR, Simulation.named("S").randomBraking(0.05, 0.2)));
  }

  @Test
  void vanishingBoundsGiveNearlyTheNoiselessRun() {
    Model faint = Scenes.model(BOX).disturbance(1e-9, 1e-9).sensing(1e-9, 1e-9).build();
    List<String> noisy = trace(faint, Simulation.named("S")).lines().toList();
    assertThat(noisy.get(0)).endsWith("heading,positionLow,positionHigh,speedLow,speedHigh");
    assertThat(noisy).hasSameSizeAs(trace(Scenes.CAR, Simulation.named("S")).lines().toList());
  }

  @Test
  void theWorstNoiseFollowsTheFormula() {
    Model model = Scenes.model(BOX).disturbance(0.5, 0.6).sensing(1, 0.2).build();
    Set<Long> sides = new HashSet<>();
    for (int seed = 0; seed < 8; seed++) {
      List<double[]> rows =
          states(
              Scenes.robot("r", model, LANE),
              Simulation.named("S").noise(NoiseMode.WORST).seed(seed));
      long side = Math.round((rows.get(10)[1] - 2.6) / 0.6);
      sides.add(side);
      double acceleration = 2.6 + 0.6 * side;
      double reachesTop = 10 / acceleration;
      assertThat(rows.get(100)[0])
          .isCloseTo(5 * reachesTop + (10 + 0.5 * side) * (10 - reachesTop), within(1e-9));
      // The truth sits at the very end of its interval.
      assertThat(rows.get(100)[side > 0 ? 3 : 2]).isCloseTo(rows.get(100)[0], within(1e-8));
    }
    assertThat(sides).containsExactlyInAnyOrder(-1L, 1L);
  }

  /** The trap in the thesis: 9.9 m/s can be faster than the top speed of 10 m/s with its drift. */
  @Test
  void theLowerEndAllowsForDriftThoughItIsBelowTopSpeed() {
    Model model = Scenes.model(BOX).acceleration(0.01).disturbance(2, 0).sensing(50, 0.1).build();
    Robot robot = Robot.named("r", model, LANE).speed(10).build();
    Driver driver = new Driver(robot, model.noise());
    driver.move(new AccelerationLaw(1, false).throttle(driver), 1);
    assertThat(driver.interval().speedLow()).isCloseTo(9.91, within(1e-9));
    assertThat(driver.interval().positionLow()).isCloseTo(-50 + 8, within(1e-9));
    assertThat(driver.interval().positionHigh()).isCloseTo(50 + 12, within(1e-9));
  }

  @Test
  void anOutageWidensTheIntervalForItsTimeOnly() {
    Model model = Scenes.model(BOX).disturbance(2, 0).sensing(0.1, 0).build();
    Robot robot = Robot.named("r", model, LANE).speed(10).build();
    List<double[]> rows = states(robot, Simulation.named("S").positionSensingTimes(10, 5, 5));
    ToDoubleFunction<List<double[]>> widest =
        part -> part.stream().mapToDouble(row -> row[3] - row[2]).max().orElseThrow();
    assertThat(widest.applyAsDouble(rows.subList(0, 50))).isCloseTo(0.2, within(1e-6));
    assertThat(widest.applyAsDouble(rows.subList(50, 100))).isBetween(1.0, 2.0 + 1e-6);
    assertThat(widest.applyAsDouble(rows.subList(100, rows.size()))).isCloseTo(0.2, within(1e-6));
  }

  @Test
  void variedBoundsRunFromZeroToTwiceTheStatedOnes() {
    Model model = Scenes.model(BOX).sensing(0.5, 0).varySensing().disturbance(0.2, 0).build();
    Simulation simulation = Simulation.named("S").build();
    List<Noise> bounds =
        IntStream.range(0, 2000).mapToObj(i -> simulation.noiseOf(model, "r" + i)).toList();
    DoubleSummaryStatistics errors =
        bounds.stream().mapToDouble(Noise::positionError).summaryStatistics();
    assertThat(errors.getAverage()).isCloseTo(0.5, within(0.02));
    assertThat(errors.getMin()).isBetween(0.0, 0.01);
    assertThat(errors.getMax()).isBetween(0.99, 1.0);
    assertThat(bounds).allMatch(each -> each.speed() == 0.2);
  }

  /** Right but for one thing: it takes the rear end of its interval for the truth. */
  private static Motion hopeful(Driver each, Driver leader, double claimedError) {
    boolean room =
        each.lowPosition() + 2 * claimedError + 0.5 + each.speed() * each.speed() / 9
            < leader.position() - 4.5;
    return each.equals(leader) || room ? each.command(2.6, 10, 0.02) : each.braking();
  }

  @ParameterizedTest
  @EnumSource(names = {"ACCELERATION", "SMOOTH"})
  void aLimitBelowWhatOneStepOfDisturbanceAddsIsPassedAndKept(ControlLaw law) {
    Model model = Scenes.model(BOX).disturbance(0, 0.3).sensing(0.05, 0.2).build();
    Path slow = Path.named("Slow").from(0, 0).to(10, 0).to(11, 0).limit(0.2).to(15, 0).build();
    for (NoiseMode mode : NoiseMode.values()) {
      Simulation.Builder simulation = Simulation.named("S").step(0.5).control(law).noise(mode);
      List<double[]> rows = states(Scenes.robot("r", model, slow), simulation);
      assertThat(rows.get(rows.size() - 1)[0]).isGreaterThan(11);
      assertThat(rows)
          .filteredOn(row -> row[0] >= 10 && row[0] < 11)
          .isNotEmpty()
          .allMatch(row -> row[1] <= 0.2);
    }
  }

  @Test
  void theMonitorCatchesALawThatTrustsTheWrongEndOfTheInterval() {
    Model model = Scenes.model(BOX).sensing(1, 0).build();
    Robot leader = Scenes.robot("leader", model, LANE, 10);
    Robot follower = Scenes.robot("follower", model, LANE);
    Regions regions = Scenes.regions(leader, follower);
    Simulation simulation =
        Simulation.named("S").step(0.02).noise(NoiseMode.WORST).brake(leader, 0, 20).build();
    List<Edge> edges = PriorityGraph.of(regions, Priorities.none()).edges();
    DoubleFunction<RunResult> claiming =
        error ->
            FaultyLaw.run(
                List.of(leader, follower),
                edges,
                simulation,
                (each, first) -> hopeful(each, first, error));
    assertThat(claiming.apply(0).collisions()).isEqualTo(1);
    assertThat(claiming.apply(0).priorityViolations()).isEqualTo(1);
    assertThat(claiming.apply(1).collisions()).isZero();
    assertThat(Simulator.of(regions, simulation).run().succeeded()).isTrue();
  }
}
