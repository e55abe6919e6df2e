package giveway.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.testing.Scenes;
import giveway.testing.Witness;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Odd geometry gives the answers of its ordinary twin, or runs under the eye of a {@link Witness}.
 */
class DegenerateGeometryTest {
  private static RunResult watched(Regions regions, Simulation.Builder builder) {
    Simulation simulation = builder.randomBraking(0.02, 0.2).build();
    return Simulator.of(regions, simulation).run(new Witness(simulation));
  }

  /** A square of lanes 8 m apart with a margin of 0.85 m, scaled and moved. */
  @ParameterizedTest
  @CsvSource({"1, 0", "1, 5400000", "0.01, 0", "0.01, 5400000", "1000, 0"})
  void theMarginScalesAndDoesNotDependOnTheOrigin(double scale, double offset) {
    Model model =
        Model.named("M")
            .shape(Shape.rectangle(4.5 * scale, 1.8 * scale))
            .speed(10 * scale)
            .acceleration(2 * scale)
            .braking(4 * scale)
            .build();
    Point middle = new Point(offset, offset / 2);
    Path north =
        Scenes.pathFrom(offset + 4 * scale, offset / 2 - 40 * scale)
            .to(offset + 4 * scale, offset / 2 + 20 * scale)
            .left(1, 10 * scale)
            .build();
    Robot[] robots =
        IntStream.range(0, 4)
            .mapToObj(
                i -> Scenes.robot("r" + i, model, north.rotated("P" + i, i * Math.PI / 2, middle)))
            .toArray(Robot[]::new);
    Regions regions = Scenes.regions(robots);
    Priorities around = Scenes.around(robots, true);
    assertThat(PriorityGraph.of(regions, around).verdict().margin().orElseThrow() / scale)
        .isBetween(0.85 - 0.036, 0.85 + 1e-6);
    assertThat(watched(regions, Simulation.named("S").priorities(around)).succeeded()).isTrue();
  }

  static Stream<Path> oddPaths() {
    return Stream.of(
        Scenes.pathFrom(0, 0)
            .to(0, 0)
            .to(60, 0)
            .to(60, 0)
            .to(60, 1e-9)
            .straight(0)
            .to(90, 0)
            .build(),
        Scenes.pathFrom(0, 0).to(70, 0).left(1.5 * Math.PI, 10).straight(40).build(),
        Scenes.pathFrom(0, 0).to(70, 0).left(4 * Math.PI, 10).straight(20).build(),
        Scenes.pathFrom(0, 0).to(90, 0).to(60, 0).to(60, 30).build(),
        Scenes.pathFrom(0, 0).to(60, 0).left(Math.PI / 2, 1e-6).straight(20).build(),
        Scenes.pathFrom(0, 0)
            .to(60, 0)
            .curve(new Point(60, 0), new Point(60, 0))
            .curve(new Point(90, 20), new Point(60, 20), new Point(90, 0))
            .build());
  }

  @ParameterizedTest
  @MethodSource("oddPaths")
  void aQueueAndAFlowGetAlongAPathThatCrossesOrRetracesItself(Path path) {
    Regions queue =
        Scenes.regions(
            Scenes.robot("a", Scenes.CAR, path, 10), Scenes.robot("b", Scenes.CAR, path));
    Priorities order =
        Priorities.named("P").order(queue.scenario().robots().toArray(Robot[]::new)).build();
    assertThat(watched(queue, Simulation.named("S").priorities(order)).succeeded()).isTrue();
    Simulation.Builder traffic =
        Simulation.named("T").flow(Flow.of(Scenes.CAR, path).rate(0.5).duration(30).build());
    RunResult result =
        watched(Regions.of(Scenario.named("T").simulations(traffic.build()).build()), traffic);
    assertThat(result.succeeded()).isTrue();
    assertThat(result.exited()).isEqualTo(result.arrived()).isPositive();
  }
}
