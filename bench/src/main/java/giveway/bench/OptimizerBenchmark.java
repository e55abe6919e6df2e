package giveway.bench;

import giveway.region.Regions;
import giveway.scenario.ControlLaw;
import giveway.scenario.Scenario;
import giveway.search.Optimizer;
import giveway.search.Optimum;
import java.time.Duration;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** The least total delay, from cold and with a limit of 4 s. Each run prints what it found. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
public class OptimizerBenchmark extends Warm {
  @Param({"lanes8", "junction8", "star8", "junction50"})
  public String scene = "";

  @Benchmark
  public Optimum velocity() {
    return optimize(ControlLaw.VELOCITY);
  }

  @Benchmark
  public Optimum acceleration() {
    return optimize(ControlLaw.ACCELERATION);
  }

  private Optimum optimize(ControlLaw law) {
    Scenario scenario =
        switch (scene) {
          case "lanes8" -> Junction.eightLanes();
          case "junction8" -> Junction.queues(8);
          case "star8" -> Junction.star(8);
          default -> Junction.queues(50);
        };
    Optimum best =
        Optimizer.of(Regions.of(scenario), law, 0.1)
            .timeLimit(Duration.ofSeconds(4))
            .run()
            .orElseThrow();
    System.out.printf(
        Locale.ROOT,
        "%s, %s: %.1f s against %.1f s first come, first served; optimal: %s%n",
        scene,
        law.id(),
        best.cost(),
        best.firstComeCost().orElseThrow(),
        best.optimal());
    return best;
  }
}
