package giveway.ui.search;

import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.OutlineEntry;
import giveway.dsl.ide.WayServices;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.IDocument;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorInput;

/** Finds every use of one name in the text of an editor. It can be run again after edits. */
public final class ReferenceQuery implements ISearchQuery {
  /** A row of the view. */
  record Use(IEditorInput input, int line, int column, String text) {}

  private final IEditorInput input;
  private final IDocument document;
  private final ReferenceResult result = new ReferenceResult(this);
  private final String name;

  /** The kind of its declaration; empty if it has none, or is the scenario's own. */
  private final String keyword;

  private final int offset;

  /** There must be a name at the offset. */
  public ReferenceQuery(IEditorInput input, IDocument document, int offset) {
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
    for (Range use : WayServices.get().references(text, at)) {
      int line = lines.line(use.start());
      if (use.in(text).equals(name)) {
        result.addMatch(
            new Match(
                new Use(input, line, lines.column(use.start()), lines.text(line).strip()),
                use.start(),
                use.length()));
      }
    }
    return Status.OK_STATUS;
  }

  IEditorInput input() {
    return input;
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
