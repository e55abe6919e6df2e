package giveway.cli;

import com.google.gson.JsonObject;
import giveway.LimitException;
import giveway.Text;
import giveway.dsl.translation.Assignment;
import giveway.report.HtmlReport;
import giveway.report.RunReport;
import giveway.report.TraceWriter;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Simulate named robots, traffic or fleets.")
final class RunCommand extends FileCommand {
  @Option(names = "--seed", paramLabel = "N", description = "Use this seed, not the file's.")
  private @Nullable Long seed;

  @Option(names = "--trace", paramLabel = "CSV", description = "Write every robot's every step.")
  private @Nullable Path trace;

  @Mixin private RunOptions options = new RunOptions();
  @Mixin private JsonOption json = new JsonOption();

  @Override
  int call(Source loaded) {
    Outputs.check(trace, options.report);
    Source changed = set(loaded);
    List<Simulation> chosen = choose(changed);
    Source source = changed.readyFor(chosen);
    List<RunResult> results = new ArrayList<>();
    boolean ran = acceptsToRun(source, chosen, options.force);
    Optional<HtmlReport> report =
        source
            .compilation()
            .regions()
            .filter(unused -> options.report != null)
            .map(regions -> new HtmlReport(regions, chosen.size()));
    try {
      for (int i = 0; ran && i < chosen.size(); i++) {
        results.add(run(source, chosen.get(i), report));
      }
    } catch (LimitException tooLong) {
      source = source.plus(List.of(limit(source, String.valueOf(tooLong.getMessage()))));
      ran = false;
    }
    if (json.wanted) {
      JsonObject document = Json.document(List.of(source));
      document.add("runs", Json.array(results, Json::run));
      Json.print(document, out());
    } else if (ran || !results.isEmpty()) {
      out().print(RunReport.of(source.compilation().regions().orElseThrow().scenario(), results));
    }
    if (ran && options.report != null) {
      TextFiles.write(options.report, out -> out.append(report.orElseThrow().html()));
    }
    return ran && results.stream().allMatch(RunResult::succeeded) ? Status.FINE : Status.FAULTY;
  }

  private Source set(Source source) {
    if (source.compilation().regions().isEmpty()) {
      return source;
    }
    List<List<Assignment>> values = options.values(source);
    if (values.stream().anyMatch(each -> each.size() > 1)) {
      throw new UsageException("run takes one value for each --set. For several, use sweep.");
    }
    return source.with(values.stream().map(each -> each.get(0)).toList());
  }

  private List<Simulation> choose(Source source) {
    List<Simulation> chosen = options.choose(source);
    if (trace != null && chosen.size() > 1) {
      throw new UsageException(
          "a trace holds one run. Add --simulation with " + Text.list(chosen, "or") + ".");
    }
    return chosen.stream().map(each -> seed == null ? each : each.withSeed(seed)).toList();
  }

  private RunResult run(Source source, Simulation simulation, Optional<HtmlReport> report) {
    Simulator simulator = Simulator.of(source.compilation().regions().orElseThrow(), simulation);
    try (Progress progress = new Progress(err())) {
      return run(
          simulator.onProgress(time -> progress.showOnATerminal(() -> bar(simulation, time))),
          report);
    }
  }

  private static String bar(Simulation simulation, double time) {
    String reached = simulation + " at " + Text.fixed(time, 0) + " s";
    if (simulation.duration().isEmpty()) {
      return reached;
    }
    return Progress.bar(time / simulation.duration().getAsDouble()) + reached;
  }

  private RunResult run(Simulator simulator, Optional<HtmlReport> report) {
    if (trace == null) {
      return report.isPresent() ? report.get().add(simulator) : simulator.run();
    }
    return TextFiles.write(
        trace,
        csv -> {
          TraceWriter writer = new TraceWriter(csv, simulator.hasNoise());
          return report.isPresent() ? report.get().add(simulator, writer) : simulator.run(writer);
        });
  }
}
