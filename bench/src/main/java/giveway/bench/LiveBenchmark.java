package giveway.bench;

import giveway.Text;
import giveway.dsl.WayLanguage;
import giveway.live.Server;
import giveway.live.ServerOptions;
import giveway.live.control.Settings;
import giveway.live.mqtt.Connection;
import giveway.live.status.Notice;
import giveway.live.vda.Message;
import giveway.region.Regions;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Timeout;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The server with 200 virtual vehicles in a {@link Warehouse}, in real time and from a cold start.
 * Broker, vehicles and store are in its process. It prints its figures.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Timeout(time = 2, timeUnit = TimeUnit.HOURS)
@Fork(
    value = 1,
    jvmArgs = {"@cli/src/main/dist/bin/java.options", "-Xmx1g"})
public class LiveBenchmark {
  private static final Pattern UPDATE =
      Pattern.compile("\"orderId\":\"([^\"]*)\",\"orderUpdateId\":(\\d+)");

  @Param("600")
  public int seconds;

  /** By order and update: when the state that allowed it was sent. */
  private final Map<String, Instant> allowed = new ConcurrentHashMap<>();

  /** From then until a subscriber has the order, in milliseconds. */
  private final List<Double> latencies = Collections.synchronizedList(new ArrayList<>());

  /** The latency of releases, and the jobs done as a share of those that the simulation does. */
  @Benchmark
  public RunResult twoHundredVehicles() throws IOException {
    String source = new Warehouse(24, 200, false, 1).source();
    RunResult live = serve(regions(source));
    Regions same =
        regions(source.replace("duration 1 h", "duration " + Text.fixed(live.time(), 1) + " s"));
    long simulated =
        Simulator.of(same, same.scenario().runs().get(0)).run().fleet().orElseThrow().jobsDone();
    long done = live.fleet().orElseThrow().jobsDone();
    List<Double> sorted = latencies.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%d releases: median %.0f ms, 99th percentile %.0f ms, longest %.0f ms; %.2f %% within 100 ms%n"
            + "%d jobs in %.0f s, which is %.1f %% of the simulation's %d; %d collisions%n",
        sorted.size(),
        sorted.get(sorted.size() / 2),
        sorted.get(sorted.size() * 99 / 100),
        sorted.get(sorted.size() - 1),
        100.0 * (double) sorted.stream().filter(each -> each <= 100).count() / sorted.size(),
        done,
        live.time(),
        100.0 * (double) done / (double) simulated,
        simulated,
        live.collisions());
    return live;
  }

  private static Regions regions(String source) {
    return WayLanguage.standalone().compile(source).regions().orElseThrow();
  }

  private RunResult serve(Regions regions) throws IOException {
    Path store = Files.createTempFile(Path.of("bench/target"), "live", ".db");
    Settings settings = new Settings(Settings.SILENCE, Settings.TOLERANCE, false, true, 1);
    ServerOptions options =
        new ServerOptions(
            Optional.empty(),
            OptionalInt.of(0),
            OptionalInt.of(0),
            Optional.empty(),
            store,
            true,
            Optional.empty(),
            settings);
    try (Server server =
        Server.start(regions, regions.scenario().runs().get(0), options, LiveBenchmark::show)) {
      Connection watcher =
          Connection.open(server.broker(), List.of("+/+/+/+/order"), Optional.empty(), this::time);
      server.watchReleases((order, update, since) -> allowed.put(order + " " + update, since));
      CompletableFuture.delayedExecutor(seconds, TimeUnit.SECONDS).execute(server::stop);
      RunResult result = server.run().result();
      watcher.close();
      return result;
    } finally {
      Files.deleteIfExists(store);
    }
  }

  private static void show(Notice notice) {
    if (notice.level() != Notice.Level.NOTE) {
      System.out.println(Text.seconds(notice.time()) + ": " + notice.text());
    }
  }

  private void time(Message order) {
    Matcher update = UPDATE.matcher(order.payload());
    Instant since = update.find() ? allowed.remove(update.group(1) + " " + update.group(2)) : null;
    if (since != null) {
      latencies.add((double) Duration.between(since, Instant.now()).toNanos() / 1e6);
    }
  }
}
