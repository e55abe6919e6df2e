package giveway.ui.editor;

import giveway.Text;
import giveway.dsl.diagnostics.SourceFile;
import giveway.dsl.ide.Edit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.ui.IWorkbenchPage;

/** Makes the part of a change that falls outside the file in an editor. */
final class OtherFiles {
  private OtherFiles() {}

  /**
   * Opens each other file that the edits are for and changes it there, unsaved, where it can be
   * undone.
   *
   * @throws IllegalArgumentException with the reason, and nothing changed, if a file cannot be
   */
  static void apply(List<Edit> edits, WayEditor origin) {
    Map<SourceFile, List<Edit>> byFile = new LinkedHashMap<>();
    for (Edit edit : edits) {
      edit.range()
          .file()
          .ifPresent(file -> byFile.computeIfAbsent(file, unused -> new ArrayList<>()).add(edit));
    }
    if (byFile.isEmpty()) {
      return;
    }
    IWorkbenchPage page = origin.getSite().getPage();
    Map<WayEditor, List<Edit>> ready = new LinkedHashMap<>();
    try {
      byFile.forEach((file, own) -> ready.put(editable(file, page), own));
    } finally {
      page.activate(origin);
    }
    ready.forEach(WayEditor::apply);
    origin.inform(
        "Also changed, and not yet saved: "
            + Text.list(byFile.keySet().stream().map(SourceFile::name).toList(), "and")
            + ".");
  }

  private static WayEditor editable(SourceFile file, IWorkbenchPage page) {
    return WayEditor.open(page, file.path(), false)
        .filter(
            editor ->
                editor.document().get().equals(file.text()) && editor.validateEditorInputState())
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    file.name() + " is read-only or out of date, so nothing was changed."));
  }
}
