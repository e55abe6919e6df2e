package giveway.dsl;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterators;
import com.google.common.collect.Multiset;
import giveway.check.Code;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.files.UseGraph;
import giveway.dsl.syntax.Formatter;
import giveway.dsl.syntax.SyntaxErrors;
import giveway.dsl.way.Declaration;
import giveway.dsl.way.WayFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.xtext.linking.impl.XtextLinkingDiagnostic;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A {@code .way} file as an EMF resource. It reads any encoding that the commands do. It saves
 * valid text in UTF-8 with its comments, or fails and leaves the file as it was.
 */
public class WayResource extends LazyLinkingResource {
  /** The text as it was loaded. */
  private String loaded = "";

  /** This resource and those that it uses, if the compiler has loaded them itself. */
  private @Nullable List<WayResource> linked;

  @Override
  protected void doLoad(InputStream in, @Nullable Map<?, ?> options) throws IOException {
    if (options != null && options.containsKey(OPTION_ENCODING)) {
      super.doLoad(in, options);
      return;
    }
    Map<Object, Object> decoded = options == null ? new HashMap<>() : new HashMap<>(options);
    decoded.put(OPTION_ENCODING, UTF_8.name());
    loaded = Encodings.decode(in.readAllBytes());
    // A comment on a last line with no ending would swallow a declaration that is added.
    super.doLoad(
        new LazyStringInputStream(
            loaded.endsWith("\n") ? loaded : loaded + new Lines(loaded).ending(), UTF_8.name()),
        decoded);
    // A reference that is still a name would not follow its target through a rename.
    resolveLazyCrossReferences(CancelIndicator.NullImpl);
    file().ifPresent(this::reportBeyondTheGrammar);
  }

  private void reportBeyondTheGrammar(WayFile file) {
    if (!getParseResult().hasSyntaxErrors() && SyntaxErrors.lacksHeader(file)) {
      report(file, Code.SYNTAX, SyntaxErrors.NO_HEADER);
    }
    uses(file).failures().stream()
        .filter(failure -> UseGraph.owner(failure.use()).equals(file))
        .forEach(failure -> report(failure.use(), failure.code(), failure.message()));
  }

  private void report(EObject element, Code code, String message) {
    getErrors()
        .add(new XtextLinkingDiagnostic(NodeModelUtils.getNode(element), message, code.id()));
  }

  private Optional<WayFile> file() {
    return getContents().stream()
        .findFirst()
        .filter(WayFile.class::isInstance)
        .map(WayFile.class::cast);
  }

  private UseGraph uses(WayFile file) {
    return getCache()
        .get(
            UseGraph.class,
            this,
            () ->
                new UseGraph(
                    file,
                    new ResourceOpener(
                        getResourceSet() == null ? new ResourceSetImpl() : getResourceSet())));
  }

  /** Has names looked up in these files, with nothing loaded through the resource set. */
  void see(List<WayFile> used) {
    linked = withResourcesOf(used);
  }

  /** This resource, and then those whose declarations it sees. */
  List<WayResource> visible() {
    return linked != null
        ? linked
        : withResourcesOf(file().map(file -> uses(file).seenFrom(file)).orElse(List.of()));
  }

  private List<WayResource> withResourcesOf(List<WayFile> used) {
    return Stream.concat(Stream.of(this), used.stream().map(EObject::eResource))
        .filter(WayResource.class::isInstance)
        .map(WayResource.class::cast)
        .toList();
  }

  /** Its own declarations of one kind, by name. Of two with one name, the first counts. */
  Map<String, Declaration> declarations(EClass kind) {
    return getCache()
        .get(
            kind,
            this,
            () -> {
              Map<String, Declaration> byName = new LinkedHashMap<>();
              file().stream()
                  .flatMap(file -> file.getDeclarations().stream())
                  .filter(each -> each.eClass().equals(kind) && each.getName() != null)
                  .forEach(each -> byName.putIfAbsent(each.getName(), each));
              return byName;
            });
  }

  /** EMF would empty the file before it knows whether the model can be written. */
  @Override
  public void save(@Nullable Map<?, ?> options) throws IOException {
    text();
    super.save(options);
  }

  @Override
  public void doSave(OutputStream out, @Nullable Map<?, ?> options) throws IOException {
    out.write(text().getBytes(UTF_8));
  }

  /** The text as it was read if the model is unchanged, and else in the standard layout. */
  private String text() throws IOException {
    IParseResult read = getParseResult();
    if (getContents().isEmpty() || (read != null && read.hasSyntaxErrors())) {
      throw new IOException(
          "Cannot save "
              + getURI()
              + ": it is empty, or was read with a syntax error, which hides a part of it.");
    }
    String text;
    try {
      text = getSerializer().serialize(getContents().get(0), SaveOptions.defaultOptions());
    } catch (RuntimeException unwritable) {
      throw new IOException("Cannot save " + getURI() + ": " + unwritable.getMessage(), unwritable);
    }
    if (read != null && text.equals(read.getRootNode().getText())) {
      return loaded.isEmpty() ? text : loaded;
    }
    text =
        read == null
            ? text
            : withoutRepeatedComments(getParser().parse(new StringReader(text)), read);
    IParseResult written = getParser().parse(new StringReader(text));
    if (written.hasSyntaxErrors()) {
      int line = written.getSyntaxErrors().iterator().next().getStartLine();
      throw new IOException(
          "Cannot save "
              + getURI()
              + ": a name, number or unit is not valid in: "
              + text.lines().skip(line - 1L).findFirst().orElse("").strip());
    }
    if (SyntaxErrors.lacksHeader((WayFile) written.getRootASTElement())) {
      throw new IOException("Cannot save " + getURI() + ": the scenario has no name.");
    }
    if (Iterators.size(written.getRootASTElement().eAllContents())
        != Iterators.size(getContents().get(0).eAllContents())) {
      throw new IOException(
          "Cannot save " + getURI() + ": its text would read back as another model.");
    }
    return new Formatter(written, text).format();
  }

  /** Xtext's serializer repeats the comment at the top of a file before a new declaration. */
  private static String withoutRepeatedComments(IParseResult written, IParseResult read) {
    Multiset<String> comments = HashMultiset.create();
    read.getRootNode().getLeafNodes().forEach(leaf -> comments.add(leaf.getText()));
    StringBuilder text = new StringBuilder();
    for (ILeafNode leaf : written.getRootNode().getLeafNodes()) {
      boolean comment = leaf.isHidden() && leaf.getText().startsWith("/");
      text.append(!comment || comments.remove(leaf.getText()) ? leaf.getText() : "");
    }
    return text.toString();
  }
}
