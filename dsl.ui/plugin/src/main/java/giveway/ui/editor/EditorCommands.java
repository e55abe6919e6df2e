package giveway.ui.editor;

import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.WayServices;
import giveway.ui.search.ReferenceQuery;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.search.ui.NewSearchUI;

/** Format, toggle comment, rename, references and the quick outline. */
record EditorCommands(WayEditor editor, String text, int caret) {
  static List<Action> of(WayEditor editor) {
    return List.of(
        action(editor, "format", "Format", EditorCommands::format),
        action(editor, "toggleComment", "Toggle Comment", EditorCommands::toggleComment),
        action(editor, "rename", "Rename", EditorCommands::rename),
        action(editor, "references", "References", EditorCommands::references),
        action(editor, "quickOutline", "Quick Outline", EditorCommands::quickOutline));
  }

  private static Action action(
      WayEditor editor, String id, String label, Consumer<EditorCommands> work) {
    Action action =
        new Action(label) {
          @Override
          public void run() {
            work.accept(
                new EditorCommands(
                    editor, editor.document().get(), editor.selection().getOffset()));
          }
        };
    action.setActionDefinitionId("giveway.ui." + id);
    return action;
  }

  private void format() {
    Optional<String> formatted = WayServices.get().format(text);
    if (formatted.isEmpty()) {
      editor.say("Mend the syntax error first.");
      return;
    }
    int line = editor.selection().getStartLine() + 1;
    editor.apply(Edit.between(text, formatted.get()));
    int start = new Lines(formatted.get()).offset(line, new Lines(text).column(caret));
    editor.reveal(new Range(start, start));
  }

  private void toggleComment() {
    Lines lines = new Lines(text);
    int[] selected =
        IntStream.rangeClosed(
                editor.selection().getStartLine() + 1, editor.selection().getEndLine() + 1)
            .filter(line -> !lines.text(line).isEmpty())
            .toArray();
    boolean uncomment =
        Arrays.stream(selected).allMatch(line -> lines.text(line).strip().startsWith("//"));
    List<Edit> edits = new ArrayList<>();
    for (int line : selected) {
      int start = lines.start(line) + (uncomment ? lines.text(line).indexOf("//") : 0);
      int length = !uncomment ? 0 : text.startsWith("// ", start) ? 3 : 2;
      edits.add(new Edit(new Range(start, start + length), uncomment ? "" : "// "));
    }
    boolean wasSelected = editor.selection().getLength() > 0;
    editor.apply(edits);
    if (wasSelected && selected.length > 0) {
      Lines after = new Lines(editor.document().get());
      int last = selected[selected.length - 1];
      editor.reveal(
          new Range(after.start(selected[0]), after.start(last) + after.text(last).length()));
    }
  }

  private void rename() {
    List<Range> uses = uses();
    if (!uses.isEmpty()) {
      RenameInPlace.begin(editor, editor.viewer(), caret, uses);
    }
  }

  private void references() {
    List<Range> uses = uses();
    if (!uses.isEmpty()) {
      NewSearchUI.runQueryInBackground(
          new ReferenceQuery(editor.getEditorInput(), editor.document(), editor.context(), caret));
    }
  }

  private void quickOutline() {
    new QuickOutline(editor, WayServices.get().outline(text)).open();
  }

  private List<Range> uses() {
    List<Range> uses = WayServices.get().references(text, caret);
    if (uses.isEmpty()) {
      editor.say("Put the caret on a name first.");
    }
    return uses;
  }
}
