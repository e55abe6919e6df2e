package giveway.dsl.validation;

import static java.util.Objects.requireNonNull;

import giveway.check.Remedy;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.translation.Translation;
import giveway.priority.Verdict;
import giveway.region.Regions;
import giveway.scenario.Priorities;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that is known about one text.
 *
 * @param diagnostics in order of their place: those in the text, then those in used files
 * @param translation present unless the syntax is broken
 * @param regions present if the text translates to a scenario
 * @param verdicts one for each priorities block of that scenario
 * @param remedies for some diagnostics, the change that is known to mend them
 * @param used each file that the text uses, however indirectly, with the use that leads to it
 */
public record Compilation(
    List<Diagnostic> diagnostics,
    Optional<Translation> translation,
    Optional<Regions> regions,
    Map<Priorities, Verdict> verdicts,
    Map<Diagnostic, Remedy> remedies,
    Map<SourceFile, Range> used) {
  private static final Comparator<Range> IN_ORDER =
      Comparator.comparing((Range range) -> range.file().map(SourceFile::toString).orElse(""))
          .thenComparingInt(Range::start);

  public Compilation {
    diagnostics =
        diagnostics.stream().sorted(Comparator.comparing(Diagnostic::range, IN_ORDER)).toList();
  }

  Compilation(
      List<Diagnostic> diagnostics,
      Optional<Translation> translation,
      Optional<Regions> regions,
      Map<Priorities, Verdict> verdicts) {
    this(diagnostics, translation, regions, verdicts, Map.of(), Map.of());
  }

  public static Compilation failed(List<Diagnostic> diagnostics) {
    return new Compilation(diagnostics, Optional.empty(), Optional.empty(), Map.of());
  }

  /** The same, for a text that uses these files. */
  public Compilation using(Map<SourceFile, Range> files) {
    return new Compilation(diagnostics, translation, regions, verdicts, remedies, files);
  }

  /** The same, with these diagnostics in place of its own. */
  public Compilation with(List<Diagnostic> others) {
    return new Compilation(others, translation, regions, verdicts, remedies, used);
  }

  /**
   * The same, with each diagnostic of a used file placed on the use that leads there. Its own
   * ranges follow that one.
   */
  public Compilation forEditor() {
    Map<Diagnostic, Remedy> moved = new HashMap<>();
    remedies.forEach((diagnostic, remedy) -> moved.put(inTheText(diagnostic), remedy));
    return new Compilation(
        diagnostics.stream().map(this::inTheText).toList(),
        translation,
        regions,
        verdicts,
        moved,
        used);
  }

  private Diagnostic inTheText(Diagnostic diagnostic) {
    if (diagnostic.range().isLocal()) {
      return diagnostic;
    }
    SourceFile file = diagnostic.range().file().orElseThrow();
    int start = diagnostic.range().start();
    return new Diagnostic(
        diagnostic.code(),
        "%s:%s:%s: %s"
            .formatted(
                file.name(),
                file.lines().line(start),
                file.lines().column(start),
                diagnostic.message()),
        Stream.concat(Stream.of(requireNonNull(used.get(file))), diagnostic.ranges().stream())
            .toList());
  }

  /** Whether the text translates and has a scenario line. One without is only there to be used. */
  public boolean isNamed() {
    return translation.filter(each -> each.file().getName() != null).isPresent();
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(diagnostic -> diagnostic.code().isError());
  }

  /** Whether the scenario is safe to run, though it may be bound to get stuck. */
  public boolean canBeForced() {
    return diagnostics.stream().noneMatch(diagnostic -> diagnostic.code().preventsRun());
  }
}
