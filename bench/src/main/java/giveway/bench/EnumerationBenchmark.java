package giveway.bench;

import giveway.region.Regions;
import giveway.search.Count;
import giveway.search.Enumeration;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;

public class EnumerationBenchmark extends Warm {
  /** From the scenario, so its regions too. */
  @Benchmark
  public Count countEightLanes() {
    return Enumeration.of(Regions.of(Junction.eightLanes())).count();
  }

  /** Streams half a million of the 12! graphs of a star, and prints the live heap on the way. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public Count heapWhileStreaming() {
    AtomicLong seen = new AtomicLong();
    return Enumeration.of(Regions.of(Junction.star(12)))
        .limit(500_000)
        .timeLimit(Duration.ofHours(1))
        .forEach(
            graph -> {
              if (seen.incrementAndGet() % 100_000 == 0) {
                System.out.println(seen + " graphs: " + liveKilobytes() + " kB live");
              }
            });
  }
}
