package giveway.motion;

import static giveway.Units.degrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.check.Check;
import giveway.check.Code;
import giveway.check.Finding;
import giveway.geometry.Path;
import giveway.geometry.Point;
import giveway.geometry.Track;
import giveway.priority.Edge;
import giveway.priority.PriorityGraph;
import giveway.region.Frontier;
import giveway.region.Regions;
import giveway.region.Zone;
import giveway.report.RunReport;
import giveway.report.TraceReader;
import giveway.report.TraceWriter;
import giveway.scenario.ControlLaw;
import giveway.scenario.Fallback;
import giveway.scenario.Model;
import giveway.scenario.NoiseMode;
import giveway.scenario.Priorities;
import giveway.scenario.Robot;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.search.Enumeration;
import giveway.search.Optimizer;
import giveway.search.Optimum;
import giveway.simulation.Induced;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.io.IOException;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random yards of named robots, held to real footprints. */
class MotionPropertiesTest {
  static IntStream seeds() {
    // In the first two a stop overshoots by the last digit. In the next three a robot waits within
    // rounding of a turn that takes no time. In the last an arc is about the point of a turn.
    return IntStream.concat(RandomScenes.seeds(45), IntStream.of(85, 577, 371, 590, 632, 328));
  }

  static IntStream fewestSeeds() {
    return RandomScenes.seeds(6);
  }

  static IntStream fewSeeds() {
    return RandomScenes.seeds(12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyOverlapIsInAZoneAndEveryZoneIsAnOverlap(int seed) {
    Yards yards = new Yards(seed);
    Regions regions = yards.scene(2, false);
    Robot a = regions.scenario().robots().get(0);
    Robot b = regions.scenario().robots().get(1);
    int overlaps = 0;
    for (int i = 0; i < 1500; i++) {
      Zone near = regions.zones().get(i % regions.zones().size());
      double x = around(near, a, yards);
      double y = around(near, b, yards);
      if (Train.of(a, x).overlaps(Train.of(b, y))) {
        overlaps++;
        assertThat(regions.zones())
            .as("%s, %s", x, y)
            .anyMatch(
                zone ->
                    y > zone.progressFrontier(a).at(x) - 1e-6
                        && x > zone.progressFrontier(b).at(y) - 1e-6);
      }
    }
    for (Zone zone : regions.zones()) {
      List<List<Point>> patches = zone.patches(a);
      for (int i = 0; i < 60; i++) {
        List<Point> corners = patches.get(yards.random.below(patches.size()));
        Point at = corners.get(yards.random.below(corners.size()));
        if (!a.track().jumpsBetween(at.x() - 0.01, at.x() + 0.01)
            && !b.track().jumpsBetween(at.y() - 0.01, at.y() + 0.01)) {
          overlaps++;
          assertThat(Train.of(a, at.x()).comesWithin(Train.of(b, at.y()), 0.03))
              .as("%s", at)
              .isTrue();
        }
      }
    }
    assertThat(overlaps > 0 || a.track().jumpsBetween(0, 99) || b.track().jumpsBetween(0, 99))
        .isTrue();
  }

  private static double around(Zone zone, Robot robot, Yards yards) {
    return yards.random.between(
        Math.max(robot.startProgress(), zone.progressFrom(robot) - 1),
        Math.min(robot.track().length(), zone.progressTo(robot) + 1));
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void theFrontierByPositionIsThatOfALeaderWhichHasNotTurned(int seed) {
    Yards yards = new Yards(seed);
    for (Zone zone : yards.scene(3, false).zones()) {
      Track leader = zone.first().track();
      Frontier byPosition = zone.frontier(zone.first());
      assertThat(
              byPosition.allows(zone.first().start(), zone.second().start())
                  || !zone.canLead(zone.first()))
          .isTrue();
      for (double x = 0; x < zone.first().path().length(); x += 0.125) {
        double[] limits = new double[2];
        for (int side = 0; side < 2; side++) {
          double progress = leader.stops().arriving(x + (side == 0 ? -1e-5 : 1e-5));
          limits[side] =
              zone.second().track().positionAt(zone.progressFrontier(zone.first()).at(progress));
        }
        assertThat(byPosition.at(x)).isBetween(limits[0] - 1e-6, limits[1] + 1e-6);
      }
    }
  }

  private static Simulation simulation(int seed, Priorities priorities, Yards yards) {
    Simulation.Builder simulation =
        Simulation.named("S")
            .priorities(priorities)
            .seed(seed)
            .step(yards.oneOf(0.1, 0.25, 0.5, 1))
            .control(List.of(ControlLaw.values()).get(seed % 3))
            .noise(yards.oneIn(2) ? NoiseMode.WORST : NoiseMode.RANDOM);
    return (yards.oneIn(3) ? simulation.randomBraking(0.03, 0.2) : simulation).build();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void nothingOverlapsAndTheVerdictComesTrue(int seed) throws IOException {
    Yards yards = new Yards(seed);
    for (boolean promised = false; !promised; ) {
      Regions drawn = yards.scene(2 + yards.random.below(3), seed % 2 == 1);
      Simulation simulation = simulation(seed, yards.random.priorities(drawn), yards);
      Regions regions =
          Regions.of(
              Scenario.named("S")
                  .robots(drawn.scenario().robots().toArray(Robot[]::new))
                  .simulations(simulation)
                  .build());
      List<Code> codes = Check.of(regions).findings().stream().map(Finding::code).toList();
      if (codes.stream().anyMatch(Code::preventsRun)) {
        continue;
      }
      Simulator simulator = Simulator.of(regions, simulation);
      RunResult run = simulator.run(new MotionWitness(simulation));
      assertThat(run.collisions() + run.priorityViolations()).isZero();
      promised = codes.stream().noneMatch(code -> code.isError() || code == Code.THIN_MARGIN);
      PriorityGraph graph = PriorityGraph.of(regions, simulation.priorities());
      if (promised) {
        assertThat(run.succeeded()).as(() -> RunReport.of(run)).isTrue();
      } else if (graph.verdict().margin().orElse(1) < -0.01) {
        assertThat(run.outcome()).isEqualTo(RunResult.Outcome.DEADLOCK);
      }
      String trace = trace(simulator);
      assertThat(trace(Simulator.of(regions, simulation).withoutShortcuts())).isEqualTo(trace);
      for (String csv : List.of(trace, trace.replaceFirst("heading", "unread"))) {
        Induced induced =
            Induced.by(regions, TraceReader.read(new StringReader(csv), regions.scenario()));
        // Between rows, a racer strays further than the tenth of its width that a trace is allowed.
        if (!yards.harsh) {
          assertThat(induced.collisions()).isEmpty();
        }
        assertThat(graph.edges()).containsAll(induced.graph().edges());
      }
    }
  }

  /** Four robots in a loop, each with a corner between its two crossings, from jammed to roomy. */
  @ParameterizedTest
  @MethodSource("fewestSeeds")
  void aTightLoopKeepsMovingJustWhenTheCheckSaysSo(int seed) {
    Yards yards = new Yards(seed);
    Model model = yards.model(seed % 2 == 1);
    double bend = yards.oneOf(1, 2, 4);
    int passed = 0;
    int stuck = 0;
    for (double half = 0.1; passed < 2; half += 0.04) {
      Path first =
          Scenes.pathFrom(half, -20).to(half, 0).waitFor(seed % 3).to(half + bend, 12).build();
      Robot[] robots =
          IntStream.range(0, 4)
              .mapToObj(i -> Scenes.robot("r" + i, model, Scenes.turned(first, degrees(90 * i))))
              .toArray(Robot[]::new);
      Priorities around = Scenes.around(robots, true);
      Priorities.Builder all = Priorities.named("P");
      around.rules().forEach(rule -> all.chain(rule.robots().toArray(Robot[]::new)));
      Simulation simulation =
          simulation(seed, all.otherwise(Fallback.NEAREST_FIRST).build(), yards);
      Regions regions =
          Regions.of(Scenario.named("S").robots(robots).simulations(simulation).build());
      List<Code> codes = Check.of(regions).findings().stream().map(Finding::code).toList();
      double margin =
          PriorityGraph.of(regions, simulation.priorities()).verdict().margin().orElse(1);
      RunResult run = Simulator.of(regions, simulation).run(new MotionWitness(simulation));
      assertThat(run.collisions() + run.priorityViolations()).isZero();
      if (codes.isEmpty()) {
        passed++;
        assertThat(run.succeeded()).as("half %s: %s", half, RunReport.of(run)).isTrue();
      } else if (margin < -0.01) {
        half -= margin / 4;
        stuck++;
        assertThat(run.exited()).isZero();
      }
    }
    assertThat(stuck).isPositive();
  }

  private static String trace(Simulator simulator) {
    StringBuilder csv = new StringBuilder();
    simulator.run(new TraceWriter(csv));
    return csv.toString();
  }

  @ParameterizedTest
  @MethodSource("fewSeeds")
  void theOptimumIsTheLeastOfAllRuns(int seed) {
    Yards yards = new Yards(seed);
    Regions regions;
    do {
      regions = yards.scene(3, false);
    } while (regions.zones().size() > 6);
    ControlLaw law = seed % 4 == 0 ? ControlLaw.ACCELERATION : ControlLaw.VELOCITY;
    List<Zone> open = regions.zones().stream().filter(Zone::isOpen).toList();
    double least = Double.POSITIVE_INFINITY;
    long feasible = 0;
    for (int bits = 0; bits < 1 << open.size(); bits++) {
      List<Edge> edges = new ArrayList<>();
      for (int i = 0; i < open.size(); i++) {
        edges.add(
            new Edge(
                open.get(i), (bits >> i & 1) == 0 ? open.get(i).first() : open.get(i).second()));
      }
      PriorityGraph graph = PriorityGraph.of(regions, edges);
      if (graph.verdict().feasible()) {
        feasible++;
        RunResult run =
            Simulator.of(
                    regions,
                    Simulation.named("S").priorities(graph.toPriorities("P")).control(law).build())
                .run();
        least = run.succeeded() ? Math.min(least, run.meanDelay() * run.arrived()) : least;
      }
    }
    assertThat(Enumeration.of(regions).count().feasible().longValue()).isEqualTo(feasible);
    Optional<Optimum> best = Optimizer.of(regions, law, 0.1).timeLimit(Duration.ofHours(1)).run();
    assertThat(best.map(Optimum::cost).orElse(Double.POSITIVE_INFINITY))
        .isCloseTo(least, within(1e-6));
  }
}
