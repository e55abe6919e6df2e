package giveway.ui.search;

import giveway.ui.editor.WayEditor;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lists the uses of a name in the Search view, file by file, in the order of the text. */
public final class ReferencePage extends AbstractTextSearchViewPage {
  private static final Comparator<ReferenceQuery.Use> AS_WRITTEN =
      Comparator.comparing(
              (ReferenceQuery.Use use) -> use.otherFile().map(Path::toString).orElse(""))
          .thenComparingInt(ReferenceQuery.Use::line)
          .thenComparingInt(ReferenceQuery.Use::column);

  public ReferencePage() {
    super(FLAG_LAYOUT_FLAT);
  }

  @Override
  protected void configureTableViewer(TableViewer viewer) {
    viewer.setContentProvider(
        (IStructuredContentProvider)
            result ->
                Stream.of(((AbstractTextSearchResult) result).getElements())
                    .map(ReferenceQuery.Use.class::cast)
                    .sorted(AS_WRITTEN)
                    .toArray());
    viewer.setLabelProvider(
        LabelProvider.createTextProvider(
            element -> {
              ReferenceQuery.Use use = (ReferenceQuery.Use) element;
              return use.otherFile().map(file -> file.getFileName() + ":").orElse("")
                  + use.line()
                  + ": "
                  + use.text();
            }));
  }

  @Override
  protected void configureTreeViewer(TreeViewer viewer) {
    throw new IllegalStateException("The page has only a flat layout.");
  }

  @Override
  protected void elementsChanged(Object[] elements) {
    getViewer().refresh();
  }

  @Override
  protected void clear() {
    getViewer().refresh();
  }

  @Override
  protected void showMatch(Match match, int offset, int length, boolean activate)
      throws PartInitException {
    ReferenceQuery.Use use = (ReferenceQuery.Use) match.getElement();
    if (use.otherFile().isPresent()) {
      WayEditor.open(getSite().getPage(), use.otherFile().get(), activate)
          .ifPresent(editor -> editor.selectAndReveal(offset, length));
    } else if (getSite().getPage().openEditor(use.input(), WayEditor.ID, activate)
        instanceof ITextEditor editor) {
      editor.selectAndReveal(offset, length);
    }
  }
}
