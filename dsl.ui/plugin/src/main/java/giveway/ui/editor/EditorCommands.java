package giveway.ui.editor;

import giveway.Text;
import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.WayServices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.jspecify.annotations.Nullable;

/** Format, toggle comment, rename and references. */
record EditorCommands(WayEditor editor, String text, int caret) {
  static List<Action> of(WayEditor editor) {
    return List.of(
        action(editor, "format", "Format", EditorCommands::format),
        action(editor, "toggleComment", "Toggle Comment", EditorCommands::toggleComment),
        action(editor, "rename", "Rename...", EditorCommands::rename),
        action(editor, "references", "References...", EditorCommands::references));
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
    if (uses.isEmpty()) {
      return;
    }
    String old = uses.get(0).in(text);
    InputDialog dialog =
        new InputDialog(
            editor.getSite().getShell(),
            "Rename",
            "New name for " + old + ":",
            old,
            this::objection);
    if (dialog.open() == Window.OK) {
      Optional.ofNullable(objection(dialog.getValue()))
          .ifPresentOrElse(
              editor::say,
              () -> editor.apply(WayServices.get().rename(text, caret, dialog.getValue())));
    }
  }

  private @Nullable String objection(String name) {
    try {
      WayServices.get().rename(text, caret, name);
      return null;
    } catch (IllegalArgumentException refusal) {
      return refusal.getMessage();
    }
  }

  private void references() {
    List<Range> uses = uses();
    if (uses.isEmpty()) {
      return;
    }
    Lines lines = new Lines(text);
    ElementListSelectionDialog dialog =
        new ElementListSelectionDialog(
            editor.getSite().getShell(),
            LabelProvider.createTextProvider(
                use -> {
                  int start = ((Range) use).start();
                  int line = lines.line(start);
                  return "%5s:%-3s  %s"
                      .formatted(line, lines.column(start), lines.text(line).strip());
                }));
    dialog.setTitle("References");
    dialog.setMessage(
        uses.get(0).in(text) + " stands in " + Text.count(uses.size(), "place") + ":");
    dialog.setElements(uses.toArray());
    if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof Range chosen) {
      editor.reveal(chosen);
    }
  }

  private List<Range> uses() {
    List<Range> uses = WayServices.get().references(text, caret);
    if (uses.isEmpty()) {
      editor.say("Put the caret on a name first.");
    }
    return uses;
  }
}
