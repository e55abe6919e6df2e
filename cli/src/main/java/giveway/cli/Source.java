package giveway.cli;

import giveway.check.Check;
import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.files.FileContext;
import giveway.dsl.syntax.TextLimits;
import giveway.dsl.translation.Assignment;
import giveway.dsl.validation.Compilation;
import giveway.dsl.validation.FindingLocator;
import giveway.priority.PriorityGraph;
import giveway.region.Regions;
import giveway.roadmap.Site;
import giveway.scenario.Priorities;
import giveway.scenario.Simulation;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A scenario file that has been read and compiled. */
record Source(Path file, String text, Lines lines, Compilation compilation) {
  static Source load(Path file) {
    if (file.toFile().length() > TextLimits.LARGEST) {
      return new Source(
          file, "", new Lines(""), Compilation.failed(List.of(TextLimits.tooLarge())));
    }
    return of(file, TextFiles.read(file));
  }

  static Source of(Path file, String text) {
    return of(file, text, FileContext.of(file));
  }

  static Source of(Path file, String text, FileContext context) {
    return new Source(file, text, new Lines(text), WayLanguage.standalone().compile(text, context));
  }

  List<Diagnostic> diagnostics() {
    return compilation.diagnostics();
  }

  /** Gives file:line:column. */
  String place(Diagnostic diagnostic) {
    return diagnostic.place(file, lines);
  }

  /** The file that a range is in: this one, or one that it uses. */
  Path fileOf(Range range) {
    return range.file().map(SourceFile::path).orElse(file);
  }

  /** The lines of the file that a range is in. */
  Lines linesOf(Range range) {
    return range.file().map(SourceFile::lines).orElse(lines);
  }

  /** The texts of the files that it uses, and then its own. */
  Stream<String> texts() {
    return Stream.concat(
        compilation.used().keySet().stream().map(SourceFile::text), Stream.of(text));
  }

  /** The file as it would be with these values. */
  Source with(List<Assignment> settings) {
    if (settings.isEmpty()) {
      return this;
    }
    String changed = Assignment.apply(settings, text);
    FileContext context =
        FileContext.of(file, Assignment.apply(settings, compilation.used().keySet()));
    return of(file, changed, context);
  }

  /** A file with no priorities passes the check, but needs some to run if robots conflict. */
  Source readyFor(List<Simulation> chosen) {
    if (chosen.isEmpty() || chosen.get(0).hasController() || !compilation.verdicts().isEmpty()) {
      return this;
    }
    PriorityGraph graph = PriorityGraph.of(compilation.regions().orElseThrow(), Priorities.none());
    return plus(
        Check.obstacles(chosen.get(0), graph).stream()
            .map(new FindingLocator(compilation.translation().orElseThrow())::locate)
            .toList());
  }

  /** Whether the errors are of the kind that can be forced, but rule out a run of fleets. */
  boolean blocksAFleetOf(List<Simulation> chosen) {
    if (!compilation.hasErrors() || !compilation.canBeForced()) {
      return false;
    }
    Regions regions = compilation.regions().orElseThrow();
    return chosen.stream()
        .filter(Simulation::hasFleets)
        .anyMatch(each -> !Check.obstacles(each, regions, Site.of(regions)).isEmpty());
  }

  /** The same source with more diagnostics. */
  Source plus(List<Diagnostic> more) {
    return only(Stream.concat(diagnostics().stream(), more.stream()).distinct().toList());
  }

  /** The same source with these diagnostics in place of its own. */
  Source only(List<Diagnostic> diagnostics) {
    return new Source(file, text, lines, compilation.with(diagnostics));
  }
}
