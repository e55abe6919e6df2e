package giveway.cli;

import giveway.check.Check;
import giveway.dsl.WayLanguage;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.syntax.TextLimits;
import giveway.dsl.translation.Assignment;
import giveway.dsl.validation.Compilation;
import giveway.dsl.validation.FindingLocator;
import giveway.priority.PriorityGraph;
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
    return new Source(file, text, new Lines(text), WayLanguage.standalone().compile(text));
  }

  List<Diagnostic> diagnostics() {
    return compilation.diagnostics();
  }

  /** Gives file:line:column. */
  String place(Diagnostic diagnostic) {
    int offset = diagnostic.range().start();
    return file + ":" + lines.line(offset) + ":" + lines.column(offset);
  }

  /** The file as it would be with these values. */
  Source with(List<Assignment> settings) {
    return settings.isEmpty() ? this : of(file, Assignment.apply(settings, text));
  }

  /** A file with no priorities passes the check, but needs some to run if robots conflict. */
  Source readyFor(List<Simulation> chosen) {
    if (chosen.isEmpty() || chosen.get(0).hasTraffic() || !compilation.verdicts().isEmpty()) {
      return this;
    }
    PriorityGraph graph = PriorityGraph.of(compilation.regions().orElseThrow(), Priorities.none());
    return plus(
        Check.obstacles(chosen.get(0), graph).stream()
            .map(new FindingLocator(compilation.translation().orElseThrow())::locate)
            .toList());
  }

  /** The same source with more diagnostics. */
  Source plus(List<Diagnostic> more) {
    return only(Stream.concat(diagnostics().stream(), more.stream()).distinct().toList());
  }

  /** The same source with these diagnostics in place of its own. */
  Source only(List<Diagnostic> diagnostics) {
    return new Source(
        file,
        text,
        lines,
        new Compilation(
            diagnostics, compilation.translation(), compilation.regions(), compilation.verdicts()));
  }
}
