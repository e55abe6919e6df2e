package giveway.bench;

import giveway.dsl.WayLanguage;
import giveway.region.Regions;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/**
 * From text to result, at the usual size and at ten times that. Each prints the heap that it keeps.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class ScaleBenchmark extends Warm {
  private static final String CAR =
      "scenario S model Car { shape rectangle 4.5 m by 1.8 m  speed 10 m/s  acceleration 2 m/s^2  braking 4 m/s^2 }\n";

  @Param({"1", "10"})
  public int times;

  private static String repeat(int count, IntFunction<String> part) {
    return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining());
  }

  private static String roads(int length) {
    return CAR
        + "path A from (2, -"
        + length / 2
        + ") to (2, "
        + length / 2
        + ")\n"
        + repeat(4, i -> "path P" + i + " = A rotated " + 90 * i + " deg\n");
  }

  /** Four queues of 40 robots in all, on paths of 200 m. */
  @Benchmark
  public RunResult robots() {
    return run(
        roads(200 * times)
            + repeat(
                40 * times,
                i ->
                    "robot r"
                        + i
                        + ": Car on P"
                        + i % 4
                        + " at "
                        + (100 * times - 20 - 7 * (i / 4))
                        + " m\n")
            + "priorities P { order r0"
            + repeat(40 * times - 1, i -> ", r" + (i + 1))
            + " }");
  }

  /** Ten thousand listed arrivals. */
  @Benchmark
  public RunResult arrivals() {
    return run(
        roads(200)
            + "simulation S { arrivals Car on P0, P1 at 0 s"
            + repeat(5000 * times - 1, i -> ", " + 3 * (i + 1) + " s")
            + " }");
  }

  private static RunResult run(String text) {
    Regions regions = WayLanguage.standalone().compile(text).regions().orElseThrow();
    RunResult result = Simulator.of(regions, regions.scenario().runs().get(0)).run();
    long live = liveKilobytes();
    System.out.println(
        regions.zones().size() + " zones, " + result.updates() + " updates, " + live + " kB live");
    return result;
  }
}
