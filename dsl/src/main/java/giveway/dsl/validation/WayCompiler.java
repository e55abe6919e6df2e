package giveway.dsl.validation;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import giveway.check.Check;
import giveway.dsl.diagnostics.Diagnostic;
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
    Translation translation =
        new Translation((WayFile) resource.getParseResult().getRootASTElement(), lists);
    if (translation.scenario().isEmpty()) {
      return new Compilation(
          translation.diagnostics(), Optional.of(translation), Optional.empty(), Map.of());
    }
    Regions regions = Regions.of(translation.scenario().get(), regionCache);
    Check check = Check.of(regions);
    return new Compilation(
        check.findings().stream().map(new FindingLocator(translation)::locate).toList(),
        Optional.of(translation),
        Optional.of(regions),
        check.verdicts());
  }
}
