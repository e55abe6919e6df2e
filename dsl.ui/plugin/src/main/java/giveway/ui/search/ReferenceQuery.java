package giveway.ui.search;

import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.files.FileContext;
import giveway.dsl.ide.OutlineEntry;
import giveway.dsl.ide.WayServices;
import giveway.ui.ScenarioFiles;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;

/**
 * Finds every use of one name in the text of an editor and in the files that share it. It can be
 * run again after edits.
 */
public final class ReferenceQuery implements ISearchQuery {
  /**
   * A row of the view.
   *
   * @param input that of the editor where the search began
   * @param otherFile where the use is, if not in that editor
   */
  record Use(IEditorInput input, Optional<Path> otherFile, int line, int column, String text) {
    boolean isIn(IEditorInput shown) {
      return otherFile.isEmpty()
          ? input.equals(shown)
          : otherFile.equals(ScenarioFiles.pathOf(shown));
    }

    Optional<IFile> file() {
      return otherFile.isEmpty()
          ? Optional.ofNullable(input.getAdapter(IFile.class))
          : ScenarioFiles.at(otherFile.get()).stream().findFirst();
    }
  }

  private final IEditorInput input;
  private final IDocument document;
  private final FileContext context;
  private final ReferenceResult result = new ReferenceResult(this);
  private final String name;

  /** The kind of its declaration; empty if it has none, or is the scenario's own. */
  private final String keyword;

  private final int offset;

  /** There must be a name at the offset. */
  public ReferenceQuery(IEditorInput input, IDocument document, FileContext context, int offset) {
    this.context = context;
    this.input = input;
    this.document = document;
    this.offset = offset;
    String text = document.get();
    name = WayServices.get().references(text, offset).get(0).in(text);
    Optional<Range> declared = WayServices.get().definition(text, offset);
    keyword =
        WayServices.get().outline(text).stream()
            .filter(entry -> declared.equals(Optional.of(entry.nameRange())))
            .map(OutlineEntry::keyword)
            .findFirst()
            .orElse("");
  }

  @Override
  public IStatus run(IProgressMonitor monitor) {
    String text = document.get();
    Lines lines = new Lines(text);
    int at =
        WayServices.get().outline(text).stream()
            .filter(entry -> entry.keyword().equals(keyword) && entry.name().equals(name))
            .map(entry -> entry.nameRange().start())
            .findFirst()
            .orElse(offset);
    result.removeAll();
    for (Range use : WayServices.get().references(text, at, context)) {
      Lines its = use.file().map(SourceFile::lines).orElse(lines);
      int line = its.line(use.start());
      if (use.in(use.file().map(SourceFile::text).orElse(text)).equals(name)) {
        Use row =
            new Use(
                input,
                use.file().map(SourceFile::path),
                line,
                its.column(use.start()),
                its.text(line).strip());
        result.addMatch(new Match(row, use.start(), use.length()));
      }
    }
    return Status.OK_STATUS;
  }

  @Override
  public String getLabel() {
    return "%s in %s".formatted((keyword + " " + name).strip(), input.getName());
  }

  @Override
  public boolean canRerun() {
    return true;
  }

  @Override
  public boolean canRunInBackground() {
    return true;
  }

  @Override
  public ISearchResult getSearchResult() {
    return result;
  }
}
