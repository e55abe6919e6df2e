package giveway.bench;

import giveway.region.Regions;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import giveway.sweep.Seeds;
import giveway.sweep.Summary;
import giveway.sweep.Sweep;
import giveway.sweep.Variant;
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
  public List<Summary> sweep() {
    Simulation.Builder builder = Simulation.named("Traffic").duration(600);
    TrafficBenchmark.eightLanes(TrafficBenchmark.NOISY_CAR, 900).forEach(builder::flow);
    Simulation simulation = builder.build();
    Regions regions = Regions.of(Scenario.named("Lanes").simulations(simulation).build());
    Variant variant = new Variant(Simulator.of(regions, simulation), List.of());
    return Sweep.of(List.of(variant), new Seeds(1, 16)).threads(threads).run().summaries();
  }
}
