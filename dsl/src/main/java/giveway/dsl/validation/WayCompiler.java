package giveway.dsl.validation;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import giveway.LimitException;
import giveway.check.Check;
import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.SyntaxErrors;
import giveway.dsl.syntax.TimeLists;
import giveway.dsl.translation.Translation;
import giveway.dsl.way.WayFile;
import giveway.region.RegionCache;
import giveway.region.Regions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.IResourceScopeCache;

/** Compiles a resource once for each edit. Each stage runs only if the one before is clean. */
@Singleton
public final class WayCompiler {
  private static final int MOST_DECLARATIONS = 20_000;

  private final IGrammarAccess grammar;
  private final IResourceScopeCache untilEdited;
  private final RegionCache regionCache = new RegionCache();

  @Inject
  WayCompiler(IGrammarAccess grammar, IResourceScopeCache untilEdited) {
    this.grammar = grammar;
    this.untilEdited = untilEdited;
  }

  public Compilation compile(XtextResource resource) {
    return untilEdited.get(Compilation.class, resource, () -> compile(resource, TimeLists.NONE));
  }

  /** Compiles what is left of a text without these lists. */
  public Compilation compile(XtextResource resource, TimeLists lists) {
    Optional<Diagnostic> syntax = SyntaxErrors.first(resource.getParseResult(), grammar);
    if (syntax.isPresent()) {
      return Compilation.failed(List.of(syntax.get()));
    }
    WayFile file = (WayFile) resource.getParseResult().getRootASTElement();
    if (file.getDeclarations().size() > MOST_DECLARATIONS) {
      Range first = Range.nameOf(file.getDeclarations().get(MOST_DECLARATIONS));
      return Compilation.failed(
          List.of(
              new Diagnostic(Code.LIMIT, "A file may have 20,000 declarations at most.", first)));
    }
    Translation translation = new Translation(file, lists);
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
    return new Compilation(
        check.findings().stream().map(new FindingLocator(translation)::locate).toList(),
        Optional.of(translation),
        Optional.of(regions),
        check.verdicts());
  }
}
