package giveway.ui.editor;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.WayServices;
import giveway.ui.Plugin;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;

/**
 * Lets the user type over all uses of a name at once. Enter carries the new name into other files.
 * Escape takes the change back, and so does a name that would change the file's meaning.
 */
final class RenameInPlace implements ILinkedModeListener {
  private final WayEditor editor;
  private final String before;
  private final int caret;
  private final String oldName;
  private final LinkedPositionGroup group = new LinkedPositionGroup();
  private boolean escaped;

  private RenameInPlace(WayEditor editor, int caret, String oldName) {
    this.editor = editor;
    this.caret = caret;
    this.oldName = oldName;
    before = editor.document().get();
  }

  /** Takes the uses of the name at the caret; there is one at least. */
  static void begin(WayEditor editor, ISourceViewer viewer, int caret, List<Range> uses) {
    RenameInPlace rename =
        new RenameInPlace(editor, caret, uses.get(0).in(editor.document().get()));
    Optional<String> objection = rename.objectionTo(rename.oldName);
    if (objection.isPresent()) {
      editor.say(objection.get());
    } else if (editor.validateEditorInputState()) {
      try {
        rename.link(viewer, uses);
      } catch (BadLocationException outdated) {
        Plugin.log(outdated);
      }
    }
  }

  private void link(ISourceViewer viewer, List<Range> uses) throws BadLocationException {
    for (Range use : uses) {
      group.addPosition(
          new LinkedPosition(
              editor.document(),
              use.start(),
              use.length(),
              use.touches(caret) ? 0 : LinkedPositionGroup.NO_STOP));
    }
    LinkedModeModel model = new LinkedModeModel();
    model.addGroup(group);
    model.forceInstall();
    model.addLinkingListener(this);
    LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
    mode.setExitPolicy(
        (unused, event, offset, length) -> {
          escaped = event.character == SWT.ESC;
          return escaped || event.character == SWT.CR
              ? new LinkedModeUI.ExitFlags(EXIT_ALL, false)
              : null;
        });
    mode.enter();
    editor.inform("Type the new name. Enter keeps it, and Escape takes it back.");
  }

  @Override
  public void left(LinkedModeModel model, int flags) {
    // The document may be in the middle of a change, so it is left alone until that is over.
    List<Range> uses =
        Stream.of(group.getPositions())
            .map(use -> new Range(use.getOffset(), use.getOffset() + use.getLength()))
            .toList();
    String after = editor.isOpen() ? editor.document().get() : "";
    Display.getDefault()
        .asyncExec(
            () -> {
              if (editor.isOpen()
                  && editor.document().get().equals(after)
                  && uses.stream().allMatch(use -> use.end() <= after.length())) {
                settle(after, uses);
              }
            });
  }

  private void settle(String after, List<Range> uses) {
    List<Edit> back = uses.stream().map(use -> new Edit(use, oldName)).toList();
    String name = uses.get(0).in(after);
    editor.inform("");
    boolean onlyRenamed = Edit.apply(back, after).equals(before);
    try {
      if (!escaped && !name.equals(oldName)) {
        OtherFiles.apply(WayServices.get().rename(before, caret, name, editor.context()), editor);
      } else if (escaped && onlyRenamed) {
        editor.apply(back);
      }
    } catch (IllegalArgumentException refusal) {
      if (onlyRenamed) {
        editor.apply(back);
      }
      editor.say(String.valueOf(refusal.getMessage()));
    }
  }

  private Optional<String> objectionTo(String name) {
    try {
      WayServices.get().rename(before, caret, name, editor.context());
      return Optional.empty();
    } catch (IllegalArgumentException refusal) {
      return Optional.of(String.valueOf(refusal.getMessage()));
    }
  }

  @Override
  public void suspend(LinkedModeModel model) {}

  @Override
  public void resume(LinkedModeModel model, int flags) {}
}
