package giveway.ui.editor;

import giveway.dsl.ide.OutlineEntry;
import giveway.dsl.ide.WayServices;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The Outline view. It follows the caret, and picking an entry shows that in the editor. */
final class OutlinePage extends ContentOutlinePage {
  private final WayEditor editor;
  private volatile List<OutlineEntry> entries = List.of();
  private Optional<OutlineTree> tree = Optional.empty();

  /** While the page moves its own selection, that must not move the caret. */
  private boolean following;

  OutlinePage(WayEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    OutlineTree shown = new OutlineTree(getTreeViewer());
    tree = Optional.of(shown);
    getTreeViewer()
        .addSelectionChangedListener(
            event -> {
              // GTK also reports a selection when rows change, which must not move a caret that
              // types.
              if (!following && getControl().isFocusControl()) {
                shown
                    .entryOf(event.getStructuredSelection().getFirstElement())
                    .ifPresent(entry -> editor.reveal(entry.nameRange()));
              }
            });
    update(true);
  }

  /** May be called on any thread. */
  void show(String text) {
    entries = WayServices.get().outline(text);
    Display.getDefault().asyncExec(() -> update(true));
  }

  void followTheCaret() {
    update(false);
  }

  private void update(boolean edited) {
    if (tree.isPresent() && !getControl().isDisposed() && editor.isOpen()) {
      following = true;
      try {
        if (edited) {
          tree.get().show(entries);
        }
        tree.get().select(editor.selection().getOffset());
      } finally {
        following = false;
      }
    }
  }
}
