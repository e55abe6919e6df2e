package giveway.ui.editor;

import giveway.dsl.ide.OutlineEntry;
import giveway.dsl.ide.WayServices;
import java.util.List;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** Lists the declarations; picking one shows it in the editor. */
final class OutlinePage extends ContentOutlinePage {
  private final WayEditor editor;
  private volatile List<OutlineEntry> entries = List.of();

  OutlinePage(WayEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setContentProvider(new Flat());
    getTreeViewer()
        .setLabelProvider(
            LabelProvider.createTextProvider(
                element ->
                    ((OutlineEntry) element).keyword() + " " + ((OutlineEntry) element).name()));
    getTreeViewer()
        .addSelectionChangedListener(
            event -> {
              if (event.getStructuredSelection().getFirstElement() instanceof OutlineEntry entry) {
                editor.reveal(entry.nameRange());
              }
            });
    refresh();
  }

  /** May be called on any thread. */
  void show(String text) {
    entries = WayServices.get().outline(text);
    Display.getDefault().asyncExec(this::refresh);
  }

  private void refresh() {
    if (getControl() != null && !getControl().isDisposed()) {
      // A selection that is restored would move the caret while the user types.
      getTreeViewer().setSelection(StructuredSelection.EMPTY);
      getTreeViewer().setInput(entries);
    }
  }

  private static final class Flat extends ArrayContentProvider implements ITreeContentProvider {
    @Override
    public Object[] getChildren(Object parent) {
      return new Object[0];
    }

    @Override
    public @Nullable Object getParent(Object element) {
      return null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return false;
    }
  }
}
