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
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.files.FileContext;
import giveway.dsl.files.UseGraph;
import giveway.dsl.syntax.SyntaxErrors;
import giveway.dsl.syntax.TextLimits;
import giveway.dsl.syntax.TimeLists;
import giveway.dsl.validation.Compilation;
import giveway.dsl.validation.WayCompiler;
import giveway.dsl.way.WayFile;
import giveway.dsl.way.WayPackage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.LazyStringInputStream;

/** Parses and compiles scenario text, with no workspace. */
@Singleton
public final class WayLanguage {
  private final Provider<XtextResourceSet> resourceSets;
  private final IResourceFactory resources;
  private final WayCompiler compiler;
  private final IGrammarAccess grammar;

  @Inject
  WayLanguage(
      Provider<XtextResourceSet> resourceSets,
      IResourceFactory resources,
      WayCompiler compiler,
      IGrammarAccess grammar) {
    this.grammar = grammar;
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
    // EMF's registry has the factory of whichever set-up came last, with a grammar of its own.
    XtextResource resource = (XtextResource) createResource(URI.createURI("scenario.way"));
    resourceSets.get().getResources().add(resource);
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

  /** Compiles a text that is in no file. */
  public Compilation compile(String text) {
    return compile(text, FileContext.NONE);
  }

  /**
   * Parses, translates and checks a text with the files that it uses. Whatever is wrong with them
   * comes back as diagnostics.
   */
  public Compilation compile(String text, FileContext context) {
    String why = "An expression or a chain of definitions is nested too deeply.";
    TimeLists lists = new TimeLists(text);
    String rest = lists.rest();
    TextLimits limits = new TextLimits();
    Optional<Diagnostic> limit = limits.add(rest);
    if (limit.isPresent()) {
      return Compilation.failed(List.of(limit.get()));
    }
    return unlessTooDeep(() -> compile(parse(rest), lists, context, limits))
        .orElse(Compilation.failed(List.of(new Diagnostic(Code.LIMIT, why, new Range(0, 0)))));
  }

  /** Compiles the text of a resource, with the files that it uses as they are on the disk. */
  public Compilation compile(XtextResource resource) {
    URI uri = CommonPlugin.resolve(resource.getURI());
    return compile(
        resource.getParseResult().getRootNode().getText(),
        uri.isFile() ? FileContext.of(Path.of(uri.toFileString())) : FileContext.NONE);
  }

  private Compilation compile(
      XtextResource resource, TimeLists lists, FileContext context, TextLimits limits) {
    Optional<Diagnostic> syntax = syntaxError(resource);
    if (syntax.isPresent()) {
      return Compilation.failed(List.of(syntax.get()));
    }
    WayFile file = (WayFile) resource.getParseResult().getRootASTElement();
    TextOpener opener = new TextOpener(this, file, context, limits);
    UseGraph uses = new UseGraph(file, opener);
    Map<SourceFile, Range> used = new LinkedHashMap<>();
    uses.used()
        .forEach(
            (each, use) ->
                used.put(
                    SourceFile.of(each).orElseThrow(),
                    Range.of(use, WayPackage.Literals.USE_DEF__FILE)));
    List<Diagnostic> errors = new ArrayList<>(opener.broken());
    uses.failures().forEach(failure -> errors.add(failure.diagnostic()));
    if (!errors.isEmpty()) {
      return Compilation.failed(errors).using(used);
    }
    List<WayFile> files = new ArrayList<>(uses.used().keySet());
    files.add(file);
    files.forEach(each -> ((WayResource) each.eResource()).see(uses.seenFrom(each)));
    return compiler.compile(files, lists).using(used);
  }

  Optional<Diagnostic> syntaxError(XtextResource resource) {
    return SyntaxErrors.first(resource.getParseResult(), grammar);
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
