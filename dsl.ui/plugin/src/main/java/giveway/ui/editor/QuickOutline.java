package giveway.ui.editor;

import giveway.dsl.ide.OutlineEntry;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.dialogs.PatternFilter;

/** The outline in a pop-up. Typing filters it, and Enter goes to the entry that is selected. */
final class QuickOutline extends PopupDialog {
  private final WayEditor editor;
  private final List<OutlineEntry> entries;
  private Optional<Text> field = Optional.empty();

  QuickOutline(WayEditor editor, List<OutlineEntry> entries) {
    super(editor.getSite().getShell(), SWT.RESIZE, true, false, false, false, false, null, null);
    this.editor = editor;
    this.entries = entries;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Text typed = new Text(area, SWT.SINGLE);
    typed.setMessage("Type to filter");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(typed);
    field = Optional.of(typed);
    TreeViewer viewer = new TreeViewer(area, SWT.SINGLE | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 360).applyTo(viewer.getControl());
    OutlineTree tree = new OutlineTree(viewer);
    tree.show(entries);
    tree.select(editor.selection().getOffset());
    PatternFilter filter = new PatternFilter();
    filter.setIncludeLeadingWildcard(true);
    viewer.addFilter(filter);
    typed.addModifyListener(event -> narrow(viewer, filter, typed.getText()));
    Runnable go =
        () ->
            tree.entryOf(viewer.getStructuredSelection().getFirstElement())
                .ifPresent(
                    entry -> {
                      close();
                      editor.reveal(entry.nameRange());
                    });
    typed.addListener(SWT.DefaultSelection, event -> go.run());
    viewer.getTree().addListener(SWT.DefaultSelection, event -> go.run());
    typed.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP) {
            viewer.getTree().setFocus();
          }
        });
    return area;
  }

  /** Shows what matches, and selects the first match; a declaration comes before any line. */
  private static void narrow(TreeViewer viewer, PatternFilter filter, String typed) {
    filter.setPattern(typed);
    viewer.refresh();
    viewer.expandAll();
    String wanted = typed.toLowerCase(Locale.ROOT);
    List<TreeItem> level = List.of(viewer.getTree().getItems());
    while (!level.isEmpty()) {
      for (TreeItem item : level) {
        if (item.getText().toLowerCase(Locale.ROOT).contains(wanted)) {
          viewer.setSelection(new StructuredSelection(item.getData()), true);
          return;
        }
      }
      level = level.stream().flatMap(item -> Stream.of(item.getItems())).toList();
    }
  }

  @Override
  protected Control getFocusControl() {
    return field.orElseThrow();
  }
}
