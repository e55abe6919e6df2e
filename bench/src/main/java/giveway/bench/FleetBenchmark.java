package giveway.bench;

import com.sun.management.OperatingSystemMXBean;
import giveway.dsl.WayLanguage;
import giveway.region.Regions;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.LongStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Fleets that always have work, in a {@link Warehouse}, from a cold start. Each prints its figures.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
    value = 1,
    jvmArgs = {"-Xmx1g", "-XX:+UseSerialGC"})
public class FleetBenchmark extends Warm {
  private static final int LONE_HOURS = 50;

  /** An hour of 1,000 robots, from the text to the result, with all the process's CPU time. */
  @Benchmark
  public RunResult thousandRobots() {
    AtomicLong live = new AtomicLong();
    RunResult result =
        simulator(new Warehouse(48, 1000, false, 1))
            .onProgress(
                time -> live.updateAndGet(old -> old == 0 && time > 3500 ? liveKilobytes() : old))
            .run();
    System.out.printf(
        Locale.ROOT,
        "%.0f jobs in %.1f CPU seconds, %d MB live%n",
        jobsPerHour(result),
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() / 1e9,
        live.get() / 1024);
    return result;
  }

  /**
   * The coordinator's time in each step of an hour with 200 robots: dispatch, routing and grants.
   */
  @Benchmark
  public RunResult coordinatorSteps() {
    LongStream.Builder nanos = LongStream.builder();
    RunResult result = simulator(new Warehouse(24, 200, false, 1)).timingCoordinator(nanos).run();
    long[] sorted = nanos.build().sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "median %.2f ms, 99th percentile %.2f ms, longest %.0f ms%n",
        sorted[sorted.length / 2] / 1e6,
        sorted[sorted.length * 99 / 100] / 1e6,
        sorted[sorted.length - 1] / 1e6);
    return result;
  }

  /** Jobs per hour, as a share of those of as many lone robots. */
  @Benchmark
  public void shares() {
    for (Warehouse each :
        List.of(
            new Warehouse(8, 20, false, 1),
            new Warehouse(8, 20, true, 1),
            new Warehouse(8, 50, true, 1),
            new Warehouse(24, 200, false, 1))) {
      double lone =
          jobsPerHour(simulator(new Warehouse(each.size(), 1, each.twoWay(), LONE_HOURS)).run());
      double jobs = jobsPerHour(simulator(each).run());
      System.out.printf(
          Locale.ROOT, "%s: %.0f jobs, %.0f %%%n", each, jobs, 100 * jobs / lone / each.robots());
    }
  }

  /** The least share that a fleet of up to 50 in two-way aisles does of the best smaller one. */
  @Benchmark
  public double crowding() {
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int robots = 1; robots <= 50; robots++) {
      double jobs = jobsPerHour(simulator(new Warehouse(8, robots, true, 1)).run());
      least = Math.min(least, jobs / best);
      best = Math.max(best, jobs);
    }
    System.out.printf(Locale.ROOT, "No fleet does under %.0f %% of a smaller one.%n", 100 * least);
    return least;
  }

  private static Simulator simulator(Warehouse warehouse) {
    Regions regions = WayLanguage.standalone().compile(warehouse.source()).regions().orElseThrow();
    return Simulator.of(regions, regions.scenario().runs().get(0));
  }

  private static double jobsPerHour(RunResult result) {
    if (!result.succeeded()) {
      throw new IllegalStateException("The run has a collision or a deadlock.");
    }
    return result.fleet().orElseThrow().jobsPerHour();
  }
}
