package giveway.cli;

import com.google.gson.JsonObject;
import giveway.LimitException;
import giveway.Text;
import giveway.check.Check;
import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.validation.Compilation;
import giveway.dsl.validation.FindingLocator;
import giveway.priority.PriorityGraph;
import giveway.report.RunReport;
import giveway.report.TraceWriter;
import giveway.scenario.Priorities;
import giveway.scenario.Scenario;
import giveway.scenario.Simulation;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Simulate named robots under their priorities, or traffic.")
final class RunCommand extends FileCommand {
  @Option(names = "--simulation", paramLabel = "NAME", description = "Run only this simulation.")
  private @Nullable String name;

  @Option(names = "--seed", paramLabel = "N", description = "Use this seed, not the file's.")
  private @Nullable Long seed;

  @Option(names = "--trace", paramLabel = "CSV", description = "Write every robot's every step.")
  private @Nullable Path trace;

  @Option(names = "--force", description = "Run infeasible priorities, to see the deadlock.")
  private boolean force;

  @Mixin private JsonOption json = new JsonOption();

  @Override
  int call(Source loaded) {
    List<Simulation> chosen =
        loaded.compilation().regions().map(regions -> choose(regions.scenario())).orElse(List.of());
    Source source = loaded.with(obstacles(loaded, chosen));
    List<RunResult> results = new ArrayList<>();
    boolean ran = accepts(source, force, "run it anyway and see the deadlock");
    try {
      for (int i = 0; ran && i < chosen.size(); i++) {
        results.add(run(source, chosen.get(i)));
      }
    } catch (LimitException tooLong) {
      Range name = Range.nameOf(source.compilation().translation().orElseThrow().file());
      Diagnostic limit = new Diagnostic(Code.LIMIT, String.valueOf(tooLong.getMessage()), name);
      DiagnosticPrinter.print(source, limit, err());
      source = source.with(List.of(limit));
      ran = false;
    }
    if (json.wanted) {
      JsonObject document = Json.document(List.of(source));
      document.add("runs", Json.array(results, Json::run));
      Json.print(document, out());
    } else if (ran || !results.isEmpty()) {
      out().print(RunReport.of(results));
    }
    return ran && results.stream().allMatch(RunResult::succeeded) ? Status.FINE : Status.FAULTY;
  }

  private List<Simulation> choose(Scenario scenario) {
    List<Simulation> all = scenario.runs();
    List<Simulation> chosen = Named.select("simulation", all, name);
    if (trace != null && chosen.size() > 1) {
      throw new UsageException(
          "a trace holds one run. Add --simulation with " + Text.list(all, "or") + ".");
    }
    return chosen.stream().map(each -> seed == null ? each : each.withSeed(seed)).toList();
  }

  /** A file with no priorities passes the check, but needs some to run if robots conflict. */
  private static List<Diagnostic> obstacles(Source source, List<Simulation> chosen) {
    Compilation compilation = source.compilation();
    if (chosen.isEmpty() || chosen.get(0).hasTraffic() || !compilation.verdicts().isEmpty()) {
      return List.of();
    }
    PriorityGraph graph = PriorityGraph.of(compilation.regions().orElseThrow(), Priorities.none());
    return Check.obstacles(chosen.get(0), graph).stream()
        .map(new FindingLocator(compilation.translation().orElseThrow())::locate)
        .toList();
  }

  private RunResult run(Source source, Simulation simulation) {
    Simulator simulator = Simulator.of(source.compilation().regions().orElseThrow(), simulation);
    try (Progress progress = new Progress(err())) {
      return run(
          simulator.onProgress(time -> progress.showOnATerminal(() -> bar(simulation, time))));
    }
  }

  private static String bar(Simulation simulation, double time) {
    String reached = simulation + " at " + Text.fixed(time, 0) + " s";
    if (simulation.duration().isEmpty()) {
      return reached;
    }
    int percent = (int) (100 * time / simulation.duration().getAsDouble());
    return "["
        + "#".repeat(percent / 4)
        + ".".repeat(25 - percent / 4)
        + "] "
        + percent
        + " %  "
        + reached;
  }

  private RunResult run(Simulator simulator) {
    if (trace == null) {
      return simulator.run();
    }
    if (trace.toString().endsWith(".way")) {
      throw new UsageException("a trace is a CSV file; " + trace + " is the name of a scenario.");
    }
    return TextFiles.write(trace, csv -> simulator.run(new TraceWriter(csv)));
  }
}
