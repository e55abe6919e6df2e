package giveway.dsl.validation;

import com.google.inject.Singleton;
import giveway.LimitException;
import giveway.check.Check;
import giveway.check.Code;
import giveway.check.Finding;
import giveway.check.Remedy;
import giveway.check.Subject;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.TimeLists;
import giveway.dsl.translation.Translation;
import giveway.dsl.way.WayFile;
import giveway.region.RegionCache;
import giveway.region.Regions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;

/** Compiles parsed files. Each stage runs only if the one before is clean. */
@Singleton
public final class WayCompiler {
  private static final int MOST_DECLARATIONS = 100_000;

  private final RegionCache regionCache = new RegionCache();

  /**
   * Takes files with no syntax error, each after those that it uses, and the lists that were taken
   * out of the last.
   */
  public Compilation compile(List<WayFile> files, TimeLists lists) {
    Optional<EObject> tooMany =
        files.stream()
            .flatMap(file -> file.eContents().stream())
            .skip(MOST_DECLARATIONS)
            .findFirst();
    if (tooMany.isPresent()) {
      String why = "A scenario may have 100,000 declarations at most, links included.";
      return Compilation.failed(List.of(new Diagnostic(Code.LIMIT, why, Range.of(tooMany.get()))));
    }
    Translation translation = new Translation(files, lists);
    if (translation.scenario().isEmpty()) {
      return new Compilation(
          translation.diagnostics(), Optional.of(translation), Optional.empty(), Map.of());
    }
    try {
      return check(translation);
    } catch (LimitException tooLarge) {
      Diagnostic limit = translation.limit(String.valueOf(tooLarge.getMessage()));
      return new Compilation(List.of(limit), Optional.of(translation), Optional.empty(), Map.of());
    }
  }

  private Compilation check(Translation translation) {
    Regions regions = Regions.of(translation.scenario().orElseThrow(), regionCache);
    Check check = Check.of(regions);
    FindingLocator locator = new FindingLocator(translation);
    List<Diagnostic> diagnostics = new ArrayList<>();
    Map<Diagnostic, Remedy> remedies = new HashMap<>();
    for (Finding finding : check.findings()) {
      Diagnostic diagnostic = locator.locate(finding);
      diagnostics.add(diagnostic);
      remedyFor(finding.subject()).ifPresent(remedy -> remedies.put(diagnostic, remedy));
    }
    return new Compilation(
        diagnostics,
        Optional.of(translation),
        Optional.of(regions),
        check.verdicts(),
        remedies,
        Map.of());
  }

  private static Optional<Remedy> remedyFor(Subject subject) {
    if (subject instanceof Subject.Unserved unserved) {
      return unserved.remedy();
    }
    return subject instanceof Subject.Home home ? home.remedy() : Optional.empty();
  }
}
