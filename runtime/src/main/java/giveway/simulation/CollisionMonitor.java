package giveway.simulation;

import giveway.geometry.Overlap;
import giveway.geometry.Placement;
import giveway.geometry.Track;
import giveway.region.Tolerances;
import giveway.scenario.Robot;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Finds the pairs of robots whose footprints overlap. It knows nothing of zones or priorities, and
 * looks often enough within a step that no robot moves by more than the narrowest one's width.
 */
final class CollisionMonitor {
  /** Two of these make a few times the touching depth, which the zones take no notice of. */
  private static final double DOUBT = 2 * Tolerances.TOUCH;

  private static final int MOST_LOOKS = 32;

  /** How far apart in the table two rows of cells lie: odd, and no simple ratio to its size. */
  private static final int ROW = 157;

  private final Map<Set<Robot>, Collision> collisions = new LinkedHashMap<>();
  private final double narrowest;
  private final double reach;
  private double time;

  // The bodies of this look.
  private IntFunction<Robot> robots = List.<Robot>of()::get;
  private double[] cosines = {};
  private double[] sines = {};
  private double[] doubts = {};
  private double[] xs = {};
  private double[] ys = {};

  // A hash grid. Its cells are twice as wide as two bodies can reach, so each has four to search.
  private final double cellsPerMetre;
  private int[] firstInCell = {};
  private int[] nextInCell = {};

  CollisionMonitor(List<Robot> kinds) {
    narrowest = Robot.narrowest(kinds);
    reach = 2 * kinds.stream().mapToDouble(r -> r.track().footprint().reach()).max().orElse(1);
    cellsPerMetre = 0.5 / reach;
  }

  /** Watches the step that the first so many robots have planned. */
  void watch(Plant[] plants, int size, double start, double step) {
    double farthest = 0;
    for (int i = 0; i < size; i++) {
      double moved = plants[i].positionAt(step) - plants[i].position();
      farthest = moved > farthest ? moved : farthest;
    }
    int looks = (int) Math.min(MOST_LOOKS, Math.ceil(farthest / narrowest));
    for (int look = 1; look <= looks; look++) {
      double after = step * look / looks;
      beginLook(start + after, size, i -> plants[i].driver.robot());
      for (int i = 0; i < size; i++) {
        double position = plants[i].positionAt(after);
        if (position < plants[i].leavesAt()) {
          see(i, plants[i].track, position, DOUBT);
        }
      }
    }
  }

  /** Forgets the bodies of the last look, and makes room for so many, numbered from zero. */
  void beginLook(double now, int bodies, IntFunction<Robot> byNumber) {
    time = now;
    robots = byNumber;
    if (xs.length < bodies) {
      int room = 2 * Integer.highestOneBit(bodies);

      cosines = new double[room];
      sines = new double[room];
      doubts = new double[room];
      xs = new double[room];
      ys = new double[room];
      nextInCell = new int[room];
      firstInCell = new int[8 * room];
    }
    Arrays.fill(firstInCell, -1);
  }

  /** Tests a robot against those seen before it in this look. The doubt is in its position. */
  void see(int body, Track track, double position, double doubt) {
    Placement at = track.placementAt(position);
    cosines[body] = at.cos();
    sines[body] = at.sin();
    doubts[body] = doubt;
    xs[body] = at.x();
    ys[body] = at.y();
    // Far from zero, so that cutting off the fraction rounds down. The unit is half a cell.
    long x = (long) (2 * at.x() * cellsPerMetre + 0x1p40);
    long y = (long) (2 * at.y() * cellsPerMetre + 0x1p40);
    int corner = cell((x - 1) >> 1, (y - 1) >> 1);
    int mask = firstInCell.length - 1;
    int first = firstInCell[corner];
    int second = firstInCell[(corner + 1) & mask];
    int third = firstInCell[(corner + ROW) & mask];
    int fourth = firstInCell[(corner + ROW + 1) & mask];
    if ((first & second & third & fourth) >= 0) {
      search(first, body);
      search(second, body);
      search(third, body);
      search(fourth, body);
    }
    int own = cell(x >> 1, y >> 1);
    nextInCell[body] = firstInCell[own];
    firstInCell[own] = body;
  }

  private int cell(long column, long row) {
    return (int) (column + row * ROW) & (firstInCell.length - 1);
  }

  private void search(int firstOfCell, int body) {
    for (int other = firstOfCell; other >= 0; other = nextInCell[other]) {
      double dx = xs[other] - xs[body];
      double dy = ys[other] - ys[body];
      if (dx * dx + dy * dy < reach * reach) {
        test(other, body);
      }
    }
  }

  private void test(int first, int second) {
    Robot one = robots.apply(first);
    Robot other = robots.apply(second);
    Track a = one.track();
    Track b = other.track();
    if (Overlap.deeperThan(
        doubts[first] + doubts[second],
        a.footprint(),
        placement(first),
        b.footprint(),
        placement(second))) {
      collisions.putIfAbsent(Set.of(one, other), new Collision(one, other, time));
    }
  }

  private Placement placement(int body) {
    return new Placement(xs[body], ys[body], cosines[body], sines[body]);
  }

  /** In order of time. */
  List<Collision> collisions() {
    return List.copyOf(collisions.values());
  }
}
