package giveway.priority;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import giveway.region.Regions;
import giveway.scenario.Robot;
import giveway.testing.Body;
import giveway.testing.RandomScenes;
import giveway.testing.Scenes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.cycle.JohnsonSimpleCycles;
import org.jgrapht.graph.DefaultDirectedGraph;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The verdict against the thesis's test, by brute force on a grid of real footprints: a graph is
 * feasible unless the completed obstacle regions of some elementary cycle share a point.
 */
class CycleTheoremTest {
  private static final double GRID = 0.04;

  static IntStream seeds() {
    return RandomScenes.seeds(16);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMarginIsThatOfTheTightestElementaryCycle(int seed) {
    RandomScenes random = new RandomScenes(seed);
    Regions regions = ringWithSingleZones(random, 3 + seed % 2);
    Map<List<Robot>, int[]> lowest = new HashMap<>();
    regions.zones().forEach(zone -> sample(zone.first(), zone.second(), lowest));
    int cyclic = 0;
    for (int trial = 0; trial < 60; trial++) {
      PriorityGraph graph = PriorityGraph.of(regions, random.priorities(regions));
      Graph<Robot, DefaultEdge> plain = new DefaultDirectedGraph<>(DefaultEdge.class);
      regions.scenario().robots().forEach(plain::addVertex);
      graph.edges().forEach(edge -> plain.addEdge(edge.leader(), edge.follower()));
      OptionalDouble expected =
          new JohnsonSimpleCycles<>(plain)
              .findSimpleCycles().stream().mapToDouble(cycle -> margin(cycle, lowest)).min();
      Verdict verdict = graph.verdict();
      assertThat(verdict.cyclic()).isEqualTo(expected.isPresent());
      if (expected.isPresent()) {
        cyclic++;
        // The grid misses a little of each zone, so its margin is never below the true one.
        double margin = expected.getAsDouble();
        assertThat(verdict.margin().orElseThrow()).isBetween(margin - 6 * GRID, margin);
        assertThat(margin(verdict.cycle(), lowest)).isCloseTo(margin, within(6 * GRID));
        assertThat(verdict.feasible()).isEqualTo(verdict.margin().orElseThrow() > 0);
      }
    }
    assertThat(cyclic).isPositive();
  }

  /** The theorem takes one zone for each pair; the grid needs smooth motion. */
  private static Regions ringWithSingleZones(RandomScenes random, int count) {
    while (true) {
      Robot[] robots = random.ring(count);
      if (Arrays.stream(robots).allMatch(CycleTheoremTest::movesSmoothly)) {
        Regions regions = Scenes.regions(robots);
        if (regions.zones().size() >= count + count / 4
            && regions.zones().stream().allMatch(z -> z.isOpen() && z.number(z.first()) == 1)) {
          return regions;
        }
      }
    }
  }

  private static boolean movesSmoothly(Robot robot) {
    return robot.track().bodies().get(0).spans(0).stream()
        .allMatch(span -> span.to() > span.from());
  }

  /** For each leader's grid position, the follower's lowest in the completed region. */
  private static void sample(Robot a, Robot b, Map<List<Robot>, int[]> lowest) {
    List<Body> as = bodies(a);
    List<Body> bs = bodies(b);
    int[] aFirst = new int[as.size()];
    int[] bFirst = new int[bs.size()];
    Arrays.fill(aFirst, Integer.MAX_VALUE);
    Arrays.fill(bFirst, Integer.MAX_VALUE);
    for (int i = 0; i < as.size(); i++) {
      for (int j = 0; j < bs.size(); j++) {
        if (as.get(i).overlaps(bs.get(j))) {
          aFirst[i] = Math.min(aFirst[i], j);
          bFirst[j] = Math.min(bFirst[j], i);
        }
      }
    }
    for (int[] column : List.of(aFirst, bFirst)) {
      for (int i = column.length - 2; i >= 0; i--) {
        column[i] = Math.min(column[i], column[i + 1]);
      }
    }
    lowest.put(List.of(a, b), aFirst);
    lowest.put(List.of(b, a), bFirst);
  }

  private static List<Body> bodies(Robot robot) {
    Body body = Body.of(robot.model());
    return IntStream.rangeClosed(0, (int) (robot.path().length() / GRID))
        .mapToObj(i -> body.at(robot.poseAt(i * GRID)))
        .toList();
  }

  /** The least growth at which the cycle's regions share a point. */
  private static double margin(List<Robot> cycle, Map<List<Robot>, int[]> lowest) {
    int cells = -1000;
    while (cells < 1000 && !shareAPoint(cycle, lowest, cells)) {
      cells++;
    }
    return cells * GRID / 2;
  }

  /** Growing both positions by r is the same as moving each region by 2 r in one of them. */
  private static boolean shareAPoint(List<Robot> cycle, Map<List<Robot>, int[]> lowest, int cells) {
    int[][] columns = new int[cycle.size()][];
    Arrays.setAll(
        columns, i -> lowest.get(List.of(cycle.get(i), cycle.get((i + 1) % cycle.size()))));
    for (int start = 0; start < columns[0].length; start++) {
      long at = start;
      for (int[] column : columns) {
        at = at >= column.length ? Integer.MAX_VALUE : (long) column[(int) Math.max(0, at)] - cells;
      }
      if (at <= start) {
        return true;
      }
    }
    return false;
  }
}
