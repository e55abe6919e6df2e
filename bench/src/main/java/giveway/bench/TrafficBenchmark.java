package giveway.bench;

import static giveway.Units.degrees;
import static giveway.Units.kmh;
import static giveway.Units.perHour;

import giveway.geometry.Path;
import giveway.geometry.Shape;
import giveway.region.Regions;
import giveway.scenario.Admission;
import giveway.scenario.Flow;
import giveway.scenario.Model;
import giveway.scenario.Policy;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Cars of 5 by 1.8 m at 50 km/h on eight straight lanes, 3.2 m apart and 400 m long, with the
 * monitor on. Each run prints its updates per CPU second, its delay and its queue.
 */
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 2)
@Measurement(iterations = 3)
public class TrafficBenchmark extends Warm {
  static final Model CAR = car().build();
  static final Model NOISY_CAR = car().disturbance(0.2, 0.3).sensing(0.5, 0.3).build();

  private static Model.Builder car() {
    return Model.named("Car")
        .shape(Shape.rectangle(5, 1.8))
        .speed(kmh(50))
        .acceleration(2.6)
        .braking(4.5);
  }

  @Benchmark
  @Measurement(iterations = 5)
  public RunResult oneHourWithNoise() {
    return run(eightLanes(NOISY_CAR, 900), Policy.PLATOON, 900, 1);
  }

  @Benchmark
  public RunResult oneHour() {
    return run(Policy.PLATOON, 900, 1);
  }

  @Benchmark
  @Measurement(iterations = 1)
  public RunResult tenHours() {
    return run(Policy.PLATOON, 900, 10);
  }

  /** Past what {@code exact} can carry, so that the queue grows. */
  @Benchmark
  @Warmup(iterations = 1)
  @Measurement(iterations = 1)
  public RunResult shortQueue() {
    return run(Policy.EXACT, 1700, 1);
  }

  @Benchmark
  @Warmup(iterations = 1)
  @Measurement(iterations = 1)
  public RunResult longQueue() {
    return run(Policy.EXACT, 4700, 1);
  }

  /** Every policy at three loads. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public void policies() {
    for (Policy policy : Policy.values()) {
      IntStream.of(900, 1200, 1600).forEach(rate -> run(policy, rate, 1));
    }
  }

  /** Every policy on a crossroads with one lane each way, where 40 % of the cars turn. */
  @Benchmark
  @Warmup(iterations = 0)
  @Measurement(iterations = 1)
  public void policiesWithTurns() {
    List<Path> paths = Junction.movements(200, false);
    for (Policy policy : Policy.values()) {
      for (int rate : List.of(600, 1500)) {
        IntFunction<Flow> flow =
            i ->
                Flow.of(Junction.CAR, paths.get(i))
                    .rate(perHour(rate) * (i % 3 == 1 ? 0.6 : 0.2))
                    .build();
        run(IntStream.range(0, paths.size()).mapToObj(flow).toList(), policy, rate, 1);
      }
    }
  }

  private static RunResult run(Policy policy, int rate, int hours) {
    return run(eightLanes(CAR, rate), policy, rate, hours);
  }

  static List<Flow> eightLanes(Model model, int rate) {
    List<Flow> flows = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      double x = i < 4 ? 1.6 : 4.8;
      Path lane =
          Path.named("Lane").from(x, -200).to(x, 200).build().rotated("P" + i, degrees(90 * i));
      flows.add(Flow.of(model, lane).rate(perHour(rate)).build());
    }
    return flows;
  }

  private static RunResult run(List<Flow> flows, Policy policy, int rate, int hours) {
    Simulation.Builder builder =
        Simulation.named("Traffic")
            .duration(3600.0 * hours)
            .admission(Admission.builder().policy(policy).build());
    flows.forEach(builder::flow);
    Simulation simulation = builder.build();
    AtomicLong live = new AtomicLong();
    long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    RunResult result =
        Simulator.of(
                Regions.of(Scenario.named("Lanes").simulations(simulation).build()), simulation)
            .onProgress(
                time -> {
                  if (time > 3600.0 * hours - 30 && live.get() == 0) {
                    live.set(liveKilobytes());
                  }
                })
            .run();
    double seconds = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "%s at %d for %d h: %.1f million updates per CPU second; %d kB live near the end; delay %.1f s, at most %.0f s; %d waiting%n",
        policy.id(),
        rate,
        hours,
        result.updates() / seconds / 1e6,
        live.get(),
        result.meanDelay(),
        result.maxDelay(),
        result.traffic().orElseThrow().waiting());
    return result;
  }
}
