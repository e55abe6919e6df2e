package giveway.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Lists;
import com.google.common.hash.Hashing;
import giveway.Text;
import giveway.cli.sweep.Log;
import giveway.cli.sweep.Seeds;
import giveway.cli.sweep.Summary;
import giveway.cli.sweep.Sweep;
import giveway.cli.sweep.Variant;
import giveway.dsl.ide.Lexeme;
import giveway.dsl.translation.Assignment;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Run many seeds and values on all cores, and sum them up.")
final class SweepCommand extends FileCommand {
  private static final long MOST_RUNS = 1_000_000;
  private static final int MOST_VARIANTS = 10_000;

  @Option(
      names = "--seeds",
      required = true,
      paramLabel = "N|A..B",
      description = "The seeds from 1 to N, or from A to B.")
  private String seedText = "";

  @Option(
      names = {"--csv", "-o"},
      paramLabel = "CSV",
      description = "Write a row for each run. Rows that the file holds are not run again.")
  private @Nullable Path csv;

  @Option(names = "--threads", paramLabel = "N", description = "One for each core by default.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Mixin private RunOptions options = new RunOptions();
  @Mixin private JsonOption json = new JsonOption();

  private final List<Source> sources = new ArrayList<>();

  private boolean complete = true;

  @Override
  int call(Source source) {
    Outputs.check(csv, options.report);
    Seeds seeds =
        Seeds.parse(seedText)
            .orElseThrow(
                () ->
                    new UsageException(
                        "--seeds takes a count such as 100, or a range such as 101..200."));
    if (threads < 1 || threads > 1024) {
      throw new UsageException("--threads takes a number from 1 to 1024.");
    }
    List<List<Assignment>> values =
        source.compilation().regions().isPresent() ? options.values(source) : List.of();
    List<Variant> variants = variants(source, values);
    if (variants.size() * (double) seeds.count() > MOST_RUNS) {
      throw new UsageException(
          "a sweep makes 1,000,000 runs at most. Split the seeds into ranges.");
    }
    Sweep sweep =
        variants.isEmpty() ? new Sweep(variants, seeds, List.of()) : run(source, variants, seeds);
    List<Summary> summaries =
        sweep.summaries().stream().filter(each -> !each.rows().isEmpty()).toList();
    List<Sweep.Stopped> stopped = sweep.stopped();
    stopped.stream()
        .map(Sweep.Stopped::reason)
        .distinct()
        .forEach(reason -> sources.add(source.only(List.of(limit(source, reason)))));
    SweepReport report =
        new SweepReport(
            summaries, stopped, (variant, seed) -> options.command(source.file(), variant, seed));
    if (json.wanted) {
      Json.print(report.addTo(Json.document(sources)), out());
      err().print(report.failures());
    } else if (complete || !variants.isEmpty()) {
      out().print(report.text());
    }
    if (options.report != null && !variants.isEmpty()) {
      String scenario = source.compilation().regions().orElseThrow().scenario().name();
      TextFiles.write(options.report, out -> out.append(new SweepPage(scenario, report).html()));
    }
    return complete && report.failures().isEmpty() ? Status.FINE : Status.FAULTY;
  }

  /** Values that give errors are reported and left out, and the others still run. */
  private List<Variant> variants(Source original, List<List<Assignment>> values) {
    if (values.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MOST_VARIANTS) {
      throw new UsageException("a sweep takes 10,000 combinations of values at most.");
    }
    Map<String, List<Variant>> bySimulation = new LinkedHashMap<>();
    for (List<Assignment> settings : Lists.cartesianProduct(values)) {
      Source changed = original.with(settings);
      List<Simulation> chosen = options.choose(changed);
      Source source = changed.readyFor(chosen);
      if (!source.diagnostics().isEmpty()) {
        sources.add(source);
        err().print(settings.isEmpty() ? "" : "With " + Text.list(settings, "and") + ":\n");
      }
      if (!accepts(source, options.force, "run it anyway and see the deadlock")) {
        complete = false;
        continue;
      }
      for (Simulation simulation : chosen) {
        Simulator simulator =
            Simulator.of(source.compilation().regions().orElseThrow(), simulation);
        bySimulation
            .computeIfAbsent(simulation.name(), unused -> new ArrayList<>())
            .add(new Variant(simulation.name(), settings, simulator));
      }
    }
    return bySimulation.values().stream().flatMap(List::stream).toList();
  }

  private Sweep run(Source source, List<Variant> variants, Seeds seeds) {
    List<String> names = variants.get(0).settings().stream().map(Assignment::name).toList();
    SweepFile file = new SweepFile(csv, new Log(names, fingerprint(source)));
    Sweep sweep = new Sweep(variants, seeds, file.read());
    long all = variants.size() * seeds.count();
    AtomicLong done = new AtomicLong(all - sweep.remaining());
    if (done.get() > 0) {
      err().println(csv + " holds " + done + " of " + Text.count(all, "run") + " already.");
      err().flush();
    }
    try (Progress progress = new Progress(err());
        SweepFile.Appender rows = file.append(sweep.allRows())) {
      sweep.run(
          threads,
          row -> {
            row.ifPresent(rows::add);
            long count = done.incrementAndGet();
            progress.show(
                () -> Progress.bar((double) count / all) + count + " of " + all + " runs");
          });
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new UsageException("the sweep was interrupted.");
    }
    file.finish(sweep.allRows());
    return sweep;
  }

  /** Comments and layout are no part of it. */
  private String fingerprint(Source source) {
    String identity =
        Lexeme.all(source.text()).stream()
            .filter(each -> each.kind() != Lexeme.Kind.COMMENT)
            .map(Lexeme::text)
            .collect(Collectors.joining(" ", "", "\n" + options.noise));
    return "s" + Hashing.sha256().hashString(identity, UTF_8).toString().substring(0, 11);
  }
}
