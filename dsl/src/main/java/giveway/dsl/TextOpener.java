package giveway.dsl;

import giveway.Cancellation;
import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.files.FileContext;
import giveway.dsl.files.UseGraph;
import giveway.dsl.syntax.TextLimits;
import giveway.dsl.syntax.TimeLists;
import giveway.dsl.way.UseDef;
import giveway.dsl.way.WayFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.resource.XtextResource;

/** Follows uses for the compiler: reads and parses each file once, within the limits. */
final class TextOpener implements UseGraph.Opener {
  private final WayLanguage language;
  private final FileContext context;
  private final TextLimits limits;
  private final Map<Path, WayFile> opened = new HashMap<>();
  private final List<Diagnostic> broken = new ArrayList<>();

  /** {@code limits} has counted the root's text. */
  TextOpener(WayLanguage language, WayFile root, FileContext context, TextLimits limits) {
    this.language = language;
    this.context = context;
    this.limits = limits;
    context.file().ifPresent(file -> opened.put(FileContext.identity(file), root));
  }

  @Override
  public WayFile open(UseDef use) throws IOException {
    Optional<Path> user = pathOf(UseGraph.owner(use));
    if (user.isEmpty()) {
      throw new IOException(
          "Cannot use "
              + use.getFile()
              + " until this text is saved: a use is relative to its file.");
    }
    String shown = '"' + use.getFile() + '"';
    try {
      Path path = FileContext.resolve(user.get(), use.getFile());
      shown = path.toString();
      Path identity = FileContext.identity(path);
      WayFile file = opened.get(identity);
      if (file == null) {
        file = parse(new SourceFile(path, context.texts().read(path)));
        opened.put(identity, file);
      }
      return file;
    } catch (IOException unreadable) {
      throw new IOException(
          "Cannot use %s: %s.".formatted(shown, unreadable.getMessage()), unreadable);
    }
  }

  /** A text that is past a limit or breaks the grammar is noted, and stands as an empty file. */
  private WayFile parse(SourceFile source) {
    Cancellation.check();
    String text = new TimeLists(source.text()).rest();
    Optional<Diagnostic> limit = limits.add(text);
    XtextResource resource = language.parse(limit.isPresent() ? "" : text);
    Optional<Diagnostic> error = limit.or(() -> language.syntaxError(resource));
    error.ifPresent(each -> broken.add(each.inFile(source)));
    XtextResource usable = error.isPresent() ? language.parse("scenario Broken") : resource;
    source.mark(usable);
    return (WayFile) usable.getParseResult().getRootASTElement();
  }

  private Optional<Path> pathOf(WayFile file) {
    return SourceFile.of(file).map(SourceFile::path).or(context::file);
  }

  @Override
  public String nameOf(WayFile file) {
    return String.valueOf(pathOf(file).orElseThrow().getFileName());
  }

  /** The first error of each file that could not be parsed. */
  List<Diagnostic> broken() {
    return List.copyOf(broken);
  }
}
