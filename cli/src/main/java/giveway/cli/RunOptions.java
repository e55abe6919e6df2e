package giveway.cli;

import giveway.dsl.WayLanguage;
import giveway.dsl.translation.Assignment;
import giveway.scenario.NoiseMode;
import giveway.scenario.Simulation;
import giveway.sweep.Variant;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that {@code run} and {@code sweep} share. */
final class RunOptions {
  @Option(names = "--simulation", paramLabel = "NAME", description = "Run only this simulation.")
  @Nullable String simulation;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Override a 'let'. A sweep takes several values, as in lane=3m,3.5m.")
  List<String> settings = List.of();

  @Option(
      names = "--noise",
      paramLabel = "random|worst",
      description = "Pick noise this way, not the file's.")
  @Nullable NoiseMode noise;

  @Option(names = "--force", description = "Run infeasible priorities, to see the deadlock.")
  boolean force;

  @Option(
      names = "--report",
      paramLabel = "HTML",
      description = "Write a page with pictures, which works offline.")
  @Nullable Path report;

  /** For each name that is set, its values. The file must translate. */
  List<List<Assignment>> values(Source source) {
    Map<String, List<Assignment>> byName = new LinkedHashMap<>();
    for (String option : settings) {
      List<Assignment> values;
      try {
        values =
            Assignment.parse(
                option, source.compilation().translation().orElseThrow(), WayLanguage.standalone());
      } catch (IllegalArgumentException wrong) {
        throw new UsageException("--set " + option + ": " + wrong.getMessage());
      }
      if (byName.put(values.get(0).name(), values) != null) {
        throw new UsageException(
            "--set names " + values.get(0).name() + " twice. List its values with commas.");
      }
    }
    return List.copyOf(byName.values());
  }

  /** The simulations to run; none if the file does not translate. */
  List<Simulation> choose(Source source) {
    return source.compilation().regions().stream()
        .flatMap(
            regions -> Named.select("simulation", regions.scenario().runs(), simulation).stream())
        .map(each -> noise == null ? each : each.withNoise(noise))
        .toList();
  }

  /** The command that repeats one run of a sweep. */
  String command(Path file, Variant variant, long seed) {
    List<String> words = new ArrayList<>(List.of("giveway", "run", file.toString()));
    words.addAll(List.of("--simulation", variant.simulation(), "--seed", Long.toString(seed)));
    variant.settings().forEach(each -> words.addAll(List.of("--set", each.toString())));
    if (noise != null) {
      words.addAll(List.of("--noise", noise.id()));
    }
    if (force) {
      words.add("--force");
    }
    return words.stream().map(RunOptions::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    if (word.matches("[\\p{L}\\p{N}_./=:-]+")) {
      return word;
    }
    return File.separatorChar == '\\' ? '"' + word + '"' : "'" + word.replace("'", "'\\''") + "'";
  }
}
