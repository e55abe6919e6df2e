package giveway.bench;

import static giveway.Units.perHour;

import giveway.geometry.Path;
import giveway.geometry.PathBuilder;
import giveway.geometry.Point;
import giveway.region.Regions;
import giveway.scenario.Flow;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Grids of two-way streets with blocks of 150 m, with the monitor on. Every lane that enters one
 * carries the same flow on 25 random routes, which turn at one junction in ten, so grids of any
 * size have the same density. Each iteration runs 40 junctions and then 400, for about as many
 * updates, since a shared machine's speed drifts; and prints their costs.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 1)
@Measurement(iterations = 3)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx1g", "-XX:+UseSerialGC"})
public class NetworkBenchmark extends Warm {
  private static final double BLOCK = 150;
  private static final double SIDE = 2;
  private static final double BOX = 8;
  private static final double CARS_PER_HOUR = 1000;
  private static final int ROUTES = 25;
  private static final int[][] STEPS = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

  /** Returns how many times as much an update costs on the larger grid. */
  @Benchmark
  public double tenTimesTheJunctions() {
    double small = nanosPerUpdate(5, 8, 9600);
    double ratio = nanosPerUpdate(20, 20, 1200) / small;
    System.out.printf(Locale.ROOT, "An update costs %.2f times as much.%n", ratio);
    return ratio;
  }

  private static double nanosPerUpdate(int columns, int rows, double duration) {
    Simulation simulation =
        Simulation.named("City")
            .duration(duration)
            .flow(
                Flow.of(TrafficBenchmark.CAR, routes(columns, rows))
                    .rate(perHour(CARS_PER_HOUR / ROUTES))
                    .build())
            .build();
    long begun = System.nanoTime();
    Simulator simulator =
        Simulator.of(
            Regions.of(Scenario.named("City").simulations(simulation).build()), simulation);
    double preparing = (System.nanoTime() - begun) / 1e9;
    AtomicLong live = new AtomicLong();
    simulator.onProgress(
        time ->
            live.updateAndGet(old -> old == 0 && time > duration - 100 ? liveKilobytes() : old));
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    RunResult result = simulator.run();
    double cpu = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%d junctions, %d routes, prepared in %.1f s; %d robots on the scene at the end, %.0f ns an"
            + " update, %.0f times real time, %d MB live; mean delay %.1f s, %d collisions%n",
        result.junctions().size(),
        simulation.flows().get(0).paths().size(),
        preparing,
        result.arrived() - result.exited(),
        cpu * 1e9 / (double) result.updates(),
        result.time() / cpu,
        live.get() / 1024,
        result.meanDelay(),
        result.collisions());
    return cpu * 1e9 / (double) result.updates();
  }

  private static Path[] routes(int columns, int rows) {
    SplittableRandom random = new SplittableRandom(1);
    List<Path> paths = new ArrayList<>();
    for (int way = 0; way < 4; way++) {
      for (int along = 0; along < (way % 2 == 0 ? rows : columns); along++) {
        int x = way % 2 == 1 ? along : way == 0 ? 0 : columns - 1;
        int y = way % 2 == 0 ? along : way == 1 ? 0 : rows - 1;
        for (int i = 0; i < ROUTES; i++) {
          PathBuilder path = Path.named("P" + paths.size());
          drive(path, new int[] {x, y, way}, columns, rows, random);
          paths.add(path.build());
        }
      }
    }
    return paths.toArray(Path[]::new);
  }

  /** From the junction and in the direction that the start gives, until it leaves the grid. */
  private static void drive(
      PathBuilder path, int[] start, int columns, int rows, SplittableRandom random) {
    int x = start[0];
    int y = start[1];
    int way = start[2];
    Point at = before(x, y, way, BLOCK);
    path.from(at.x(), at.y());
    while (x >= 0 && y >= 0 && x < columns && y < rows) {
      at = before(x, y, way, BOX);
      path.to(at.x(), at.y());
      int draw = random.nextInt(20);
      if (draw == 0) {
        path.left(Math.PI / 2, BOX + SIDE);
        way = (way + 1) % 4;
      } else if (draw == 1) {
        path.right(Math.PI / 2, BOX - SIDE);
        way = (way + 3) % 4;
      }
      x += STEPS[way][0];
      y += STEPS[way][1];
    }
    at = before(x, y, way, BLOCK / 2);
    path.to(at.x(), at.y());
  }

  /** The point on a lane so far before a junction. */
  private static Point before(int x, int y, int way, double distance) {
    return new Point(
        x * BLOCK - distance * STEPS[way][0] + SIDE * STEPS[way][1],
        y * BLOCK - distance * STEPS[way][1] - SIDE * STEPS[way][0]);
  }
}
