package giveway.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import giveway.geometry.Shape;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.scenario.ControlLaw;
import giveway.scenario.Model;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.Induced;
import giveway.simulation.Simulator;
import giveway.simulation.Trajectory;
import giveway.testing.Scenes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans of a multi-agent path finder, whose robots start and park on each other's paths. */
class PlansTest {
  private static final Model DISC =
      Model.named("Disc").shape(Shape.circle(0.7)).speed(1).acceleration(2).braking(2).build();
  private static final Pattern CELL = Pattern.compile("\\((\\d+),(\\d+)\\)");

  /** The regions of a plan, and the priorities that it follows. */
  private record Plan(Regions regions, Priorities priorities) {
    /** Takes a line for each robot, with its cell in each second. */
    static Plan of(List<String> lines) {
      Robot[] robots = new Robot[lines.size()];
      Trajectory.Builder trajectory = Trajectory.builder();
      for (int i = 0; i < robots.length; i++) {
        List<Point> cells =
            CELL.matcher(lines.get(i))
                .results()
                .map(
                    cell ->
                        new Point(Integer.parseInt(cell.group(2)), Integer.parseInt(cell.group(1))))
                .toList();
        PathBuilder path = Scenes.pathFrom(cells.get(0).x(), cells.get(0).y());
        cells.forEach(cell -> path.to(cell.x(), cell.y()));
        robots[i] = Robot.named("r" + i, DISC, path.build()).parks().build();
        for (int time = 0, moves = 0; time < cells.size(); time++) {
          moves += time > 0 && !cells.get(time).equals(cells.get(time - 1)) ? 1 : 0;
          trajectory.add(time, robots[i], moves);
        }
      }
      Regions regions = Scenes.regions(robots);
      return new Plan(
          regions, Induced.by(regions, trajectory.build()).graph().toPriorities("Plan"));
    }
  }

  private static double delay(Regions regions, Priorities priorities, ControlLaw law) {
    return Objective.DELAY.of(
        Simulator.of(regions, Simulation.named("S").priorities(priorities).control(law).build())
            .run());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "random-32-32-10_ins_1_an_60",
        "warehouse-10-20-10-2-1_ins_1_an_110",
        "Paris_1_256_ins_1_an_120"
      })
  void withNoBlockItIsAsGoodAsThePlan(String name) throws IOException {
    Path file = Path.of(System.getProperty("giveway.data", ""), "mapf", "map_" + name + ".path");
    assumeTrue(Files.exists(file), "needs the plans: -Dgiveway.data=DIR");
    Plan plan = Plan.of(Files.readAllLines(file));
    Regions regions = plan.regions();
    Optimum best =
        Optimizer.of(regions, ControlLaw.VELOCITY, 0.1)
            .timeLimit(Duration.ofMinutes(5))
            .run()
            .orElseThrow();
    assertThat(best.graph().verdict().feasible()).isTrue();
    assertThat(best.optimal()).isTrue();
    assertThat(best.cost())
        .isLessThanOrEqualTo(delay(regions, plan.priorities(), ControlLaw.VELOCITY) + 1e-6);
    assertThat(Repair.of(PriorityGraph.of(regions, plan.priorities())).orElseThrow().reversed())
        .isEmpty();
  }

  /** With no time to search, the block is all that can beat first come, first served. */
  @ParameterizedTest
  @EnumSource(ControlLaw.class)
  void itNeverOffersWorseThanTheBestFeasibleBlock(ControlLaw law) {
    Robot[] robots = Scenes.polygon(4, 8, Scenes.DISC, 20);
    Priorities good = Scenes.around(robots, true);
    Priorities poor = Priorities.named("Poor").order(robots).build();
    Priorities incomplete = Priorities.named("Incomplete").chain(robots[0], robots[1]).build();
    Priorities stuck =
        Priorities.named("Stuck")
            .chain(robots[0], robots[1], robots[2], robots[3], robots[0])
            .build();
    Regions regions =
        Regions.of(
            Scenario.named("S").robots(robots).priorities(stuck, poor, incomplete, good).build());
    Optimum best = Optimizer.of(regions, law, 0.1).timeLimit(Duration.ZERO).run().orElseThrow();
    assertThat(best.cost())
        .isCloseTo(delay(regions, good, law), within(1e-6))
        .isLessThan(best.firstComeCost().orElseThrow());
  }
}
