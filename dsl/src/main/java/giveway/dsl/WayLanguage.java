package giveway.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Provider;
import com.google.inject.Singleton;
import giveway.check.Code;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.syntax.TextLimits;
import giveway.dsl.syntax.TimeLists;
import giveway.dsl.validation.Compilation;
import giveway.dsl.validation.WayCompiler;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;

/** Parses and compiles scenario text, with no workspace and no files. */
@Singleton
public final class WayLanguage {
  private final Provider<XtextResourceSet> resourceSets;
  private final IResourceFactory resources;
  private final WayCompiler compiler;

  @Inject
  WayLanguage(
      Provider<XtextResourceSet> resourceSets, IResourceFactory resources, WayCompiler compiler) {
    this.resources = resources;
    this.resourceSets = resourceSets;
    this.compiler = compiler;
  }

  /** The language outside an editor. The first call takes about half a second. */
  public static WayLanguage standalone() {
    return Standalone.INJECTOR.getInstance(WayLanguage.class);
  }

  /** An empty resource that is in no resource set. */
  Resource createResource(URI uri) {
    return resources.createResource(uri);
  }

  public XtextResource parse(String text) {
    XtextResource resource =
        (XtextResource) resourceSets.get().createResource(URI.createURI("scenario.way"));
    try {
      resource.load(
          new LazyStringInputStream(text, UTF_8.name()),
          Map.of(XtextResource.OPTION_ENCODING, UTF_8.name()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return resource;
  }

  /** The same, or nothing if the text is past a limit of the parser. */
  public Optional<XtextResource> tryParse(String text) {
    return TextLimits.check(text).isPresent() ? Optional.empty() : unlessTooDeep(() -> parse(text));
  }

  /** Parses, translates and checks. Whatever is wrong with the text comes back as diagnostics. */
  public Compilation compile(String text) {
    String why = "An expression or a chain of definitions is nested too deeply.";
    TimeLists lists = new TimeLists(text);
    String rest = lists.rest();
    Optional<Diagnostic> limit = TextLimits.check(rest);
    if (limit.isPresent()) {
      return Compilation.failed(List.of(limit.get()));
    }
    return unlessTooDeep(() -> compiler.compile(parse(rest), lists))
        .orElse(Compilation.failed(List.of(new Diagnostic(Code.LIMIT, why, new Range(0, 0)))));
  }

  private static <T> Optional<T> unlessTooDeep(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (StackOverflowError | ParseException failure) {
      if (Throwables.getRootCause(failure) instanceof StackOverflowError) {
        return Optional.empty();
      }
      throw failure;
    }
  }

  private static final class Standalone {
    static final Injector INJECTOR = new WayStandaloneSetup().createInjectorAndDoEMFRegistration();
  }
}
