package giveway.dsl.validation;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.translation.Translation;
import giveway.priority.Verdict;
import giveway.region.Regions;
import giveway.scenario.Priorities;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that is known about one text.
 *
 * @param diagnostics in order of their place in the text
 * @param translation present unless the syntax is broken
 * @param regions present if the text translates to a scenario
 * @param verdicts one for each priorities block of that scenario
 */
public record Compilation(
    List<Diagnostic> diagnostics,
    Optional<Translation> translation,
    Optional<Regions> regions,
    Map<Priorities, Verdict> verdicts) {

  public Compilation {
    diagnostics =
        diagnostics.stream().sorted(Comparator.comparingInt(each -> each.range().start())).toList();
  }

  public static Compilation failed(List<Diagnostic> diagnostics) {
    return new Compilation(diagnostics, Optional.empty(), Optional.empty(), Map.of());
  }

  public boolean hasErrors() {
    return diagnostics.stream().anyMatch(diagnostic -> diagnostic.code().isError());
  }

  /** Whether the scenario is safe to run, though it may be bound to get stuck. */
  public boolean canBeForced() {
    return diagnostics.stream().noneMatch(diagnostic -> diagnostic.code().preventsRun());
  }
}
