package giveway.bench;

import giveway.cli.sweep.Seeds;
import giveway.cli.sweep.Summary;
import giveway.cli.sweep.Sweep;
import giveway.cli.sweep.Variant;
import giveway.region.Regions;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** Sixteen seeds of ten minutes of noisy traffic on eight lanes, on one thread and on two. */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 3)
@Measurement(iterations = 5)
public class SweepBenchmark extends Warm {
  @Param({"1", "2"})
  public int threads;

  @Benchmark
  public List<Summary> sweep() throws InterruptedException {
    Simulation.Builder builder = Simulation.named("Traffic").duration(600);
    TrafficBenchmark.eightLanes(TrafficBenchmark.NOISY_CAR, 900).forEach(builder::flow);
    Simulation simulation = builder.build();
    Regions regions = Regions.of(Scenario.named("Lanes").simulations(simulation).build());
    Variant variant = new Variant("Traffic", List.of(), Simulator.of(regions, simulation));
    Sweep sweep = new Sweep(List.of(variant), new Seeds(1, 16), List.of());
    sweep.run(threads, row -> {});
    return sweep.summaries();
  }
}
