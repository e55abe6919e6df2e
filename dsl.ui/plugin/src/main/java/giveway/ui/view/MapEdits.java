package giveway.ui.view;

import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.files.FileContext;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.map.Change;
import giveway.dsl.ide.map.GestureQueue;
import giveway.ui.editor.WayEditor;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;

/** Makes the map's edits: in its editor, or in that of the used file which they are for. */
final class MapEdits implements GestureQueue.Target {
  private static final String CANCEL = "Cancel";
  private static final String KEEP = "&Keep It";
  private static final String REPLACE = "&Replace";

  private final IViewSite site;
  private final WayEditor editor;
  private final MapHistory history;
  private final Consumer<String> notices;
  private boolean opening;

  MapEdits(IViewSite site, WayEditor editor, MapHistory history, Consumer<String> notices) {
    this.site = site;
    this.editor = editor;
    this.history = history;
    this.notices = notices;
  }

  boolean isOpening() {
    return opening;
  }

  @Override
  public String text() {
    return editor.isOpen() ? editor.document().get() : "";
  }

  /** The first button is the default, and never loses an expression. */
  @Override
  public List<Edit> ask(Change change) {
    boolean partly = !change.plain().isEmpty();
    List<String> answers = partly ? List.of(KEEP, REPLACE, CANCEL) : List.of(CANCEL, REPLACE);
    int answer =
        MessageDialog.open(
            MessageDialog.QUESTION,
            site.getShell(),
            "Replace an Expression",
            change.question()
                + (partly ? "\n\nIf you keep it, only the other coordinate changes." : ""),
            SWT.NONE,
            answers.toArray(String[]::new));
    return switch (answer < 0 ? CANCEL : answers.get(answer)) {
      case REPLACE -> change.all();
      case KEEP -> change.plain();
      default -> List.of();
    };
  }

  @Override
  public void apply(String basis, List<Edit> edits) {
    Optional<SourceFile> used = edits.get(0).range().file();
    if (used.isEmpty()) {
      editor.applyTo(basis, edits);
      return;
    }
    SourceFile file = used.get();
    WayEditor other = openEditorOf(file).orElseGet(() -> openBehind(file));
    history.record(other, () -> other.applyTo(file.text(), edits));
    notices.accept("The change went to " + file.name() + ". File > Save All saves it.");
  }

  private Optional<WayEditor> openEditorOf(SourceFile file) {
    Optional<Path> wanted = Optional.of(FileContext.identity(file.path()));
    return Stream.of(site.getPage().getEditorReferences())
        .flatMap(
            each ->
                each.getEditor(false) instanceof WayEditor open ? Stream.of(open) : Stream.empty())
        .filter(open -> open.context().file().map(FileContext::identity).equals(wanted))
        .findFirst();
  }

  /**
   * Opens the file's editor, and then puts the map's own back on top, with the focus on the map.
   */
  private WayEditor openBehind(SourceFile file) {
    IWorkbenchPage page = site.getPage();
    opening = true;
    try {
      return WayEditor.open(page, file.path(), false)
          .orElseThrow(() -> new IllegalArgumentException("Cannot open " + file.name() + "."));
    } finally {
      page.activate(editor);
      page.activate(site.getPart());
      opening = false;
    }
  }

  @Override
  public void refuse(String why) {
    notices.accept(why);
  }
}
