package giveway.cli;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import giveway.LimitException;
import giveway.Text;
import giveway.dsl.ide.Lexeme;
import giveway.dsl.translation.Assignment;
import giveway.dsl.units.Unit;
import giveway.report.RunReport;
import giveway.scenario.Simulation;
import giveway.simulation.Simulator;
import giveway.sweep.Seeds;
import giveway.sweep.Setting;
import giveway.sweep.Sweep;
import giveway.sweep.SweepResult;
import giveway.sweep.Variant;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sweep", description = "Run many seeds and values on all cores, and sum them up.")
final class SweepCommand extends FileCommand {
  private static final Pattern SEEDS = Pattern.compile("(?:(\\d{1,15})(?:\\.\\.|-))?(\\d{1,15})");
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
    Seeds seeds = seeds();
    if (threads < 1 || threads > 1024) {
      throw new UsageException("--threads takes a number from 1 to 1024.");
    }
    List<List<Assignment>> values =
        source.compilation().regions().isPresent() ? options.values(source) : List.of();
    List<Variant> variants = variants(source, values);
    SweepResult result = run(source, prepare(variants, seeds));
    result.stopped().stream()
        .map(SweepResult.Stopped::reason)
        .distinct()
        .forEach(reason -> sources.add(source.only(List.of(limit(source, reason)))));
    SweepOutput output =
        new SweepOutput(result, (variant, seed) -> options.command(source.file(), variant, seed));
    if (json.wanted) {
      Json.print(output.addTo(Json.document(sources)), out());
      err().print(output.failures());
    } else if (!variants.isEmpty()) {
      out().print(result.text() + output.failures());
    } else if (complete) {
      out().print(RunReport.of(source.compilation().regions().orElseThrow().scenario(), List.of()));
    }
    if (options.report != null && !variants.isEmpty()) {
      String scenario = source.compilation().regions().orElseThrow().scenario().name();
      TextFiles.write(options.report, out -> out.append(result.html(scenario, output.failures())));
    }
    return complete && result.succeeded() ? Status.FINE : Status.FAULTY;
  }

  /** Reads {@code 100}, which stands for 1 to 100, or {@code 101..200}. */
  private Seeds seeds() {
    Matcher form = SEEDS.matcher(seedText.strip());
    if (form.matches()) {
      long first = form.group(1) == null ? 1 : Long.parseLong(form.group(1));
      long last = Long.parseLong(form.group(2));
      if (first <= last) {
        return new Seeds(first, last);
      }
    }
    throw new UsageException("--seeds takes a count such as 100, or a range such as 101..200.");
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
      if (!acceptsToRun(source, chosen, options.force)) {
        complete = false;
        continue;
      }
      for (Simulation simulation : chosen) {
        Simulator simulator =
            Simulator.of(source.compilation().regions().orElseThrow(), simulation);
        bySimulation
            .computeIfAbsent(simulation.name(), unused -> new ArrayList<>())
            .add(new Variant(simulator, settings.stream().map(SweepCommand::setting).toList()));
      }
    }
    return bySimulation.values().stream().flatMap(List::stream).toList();
  }

  private static Setting setting(Assignment given) {
    double unitSize = Unit.named(given.unit()).map(unit -> unit.of(1).value()).orElse(1.0);
    return Setting.written(
        given.name(), given.quantity().value(), given.text(), given.unit(), unitSize);
  }

  private Sweep prepare(List<Variant> variants, Seeds seeds) {
    try {
      return Sweep.of(variants, seeds).threads(threads);
    } catch (LimitException tooMany) {
      throw new UsageException(
          "a sweep makes 1,000,000 runs at most. Split the seeds into ranges.");
    }
  }

  private SweepResult run(Source source, Sweep sweep) {
    try (Progress progress = new Progress(err())) {
      int all = sweep.size();
      if (csv != null && all > 0) {
        resume(sweep, csv, source);
      }
      return sweep
          .onProgress(
              done ->
                  progress.show(
                      () -> Progress.bar((double) done / all) + done + " of " + all + " runs"))
          .run();
    } catch (UncheckedIOException trouble) {
      throw new UsageException(
          String.valueOf(trouble.getMessage()), requireNonNull(trouble.getCause()));
    } catch (CancellationException interrupted) {
      throw new UsageException("the sweep was interrupted.");
    }
  }

  private void resume(Sweep sweep, Path log, Source source) {
    try {
      sweep.log(log, identity(source), TextFiles::open);
    } catch (IllegalArgumentException foreign) {
      throw new UsageException(String.valueOf(foreign.getMessage()));
    }
    int done = sweep.size() - sweep.remaining();
    if (done > 0) {
      err()
          .println(log + " holds " + done + " of " + Text.count(sweep.size(), "run") + " already.");
      err().flush();
    }
  }

  /** What the rows depend on. Comments and layout are no part of it. */
  private String identity(Source source) {
    return source
        .texts()
        .flatMap(text -> Lexeme.all(text).stream())
        .filter(each -> each.kind() != Lexeme.Kind.COMMENT)
        .map(Lexeme::text)
        .collect(Collectors.joining(" ", "", "\n" + options.noise));
  }
}
