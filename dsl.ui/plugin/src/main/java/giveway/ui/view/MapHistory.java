package giveway.ui.view;

import giveway.ui.Plugin;
import giveway.ui.editor.WayEditor;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;

/**
 * Undo and redo while the view has the focus. They act on its editor, or on that of a used file if
 * the map's last edit went there.
 */
final class MapHistory {
  /**
   * An edit of a used file, with the modification stamps of that file before and after it, and of
   * the view's own at the time. Undo and redo restore a document's stamps.
   */
  private record UsedEdit(WayEditor editor, long before, long after, long own) {}

  private final Deque<UsedEdit> done = new ArrayDeque<>();
  private final Deque<UsedEdit> undone = new ArrayDeque<>();
  private Optional<WayEditor> editor = Optional.empty();

  /** {@code first} runs before each undo and redo. */
  MapHistory(IActionBars bars, Runnable first) {
    bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), action("&Undo", first, true));
    bars.setGlobalActionHandler(ActionFactory.REDO.getId(), action("&Redo", first, false));
  }

  private Action action(String label, Runnable first, boolean back) {
    return new Action(label) {
      @Override
      public void run() {
        first.run();
        editor.filter(WayEditor::isOpen).ifPresent(own -> step(next(own, back), back));
      }
    };
  }

  void follow(Optional<WayEditor> next) {
    editor = next;
    done.clear();
    undone.clear();
  }

  /** Makes an edit in the editor of a used file, and remembers that it went there. */
  void record(WayEditor other, Runnable edit) {
    long before = stamp(other);
    edit.run();
    done.push(new UsedEdit(other, before, stamp(other), editor.map(MapHistory::stamp).orElse(0L)));
    undone.clear();
  }

  /** The editor whose turn it is. */
  private WayEditor next(WayEditor own, boolean back) {
    Deque<UsedEdit> from = back ? done : undone;
    UsedEdit last = from.peek();
    if (last == null
        || !last.editor.isOpen()
        || last.own != stamp(own)
        || stamp(last.editor) != (back ? last.after : last.before)) {
      return own;
    }
    (back ? undone : done).push(from.pop());
    return last.editor;
  }

  private static void step(WayEditor target, boolean back) {
    IDocumentUndoManager undo =
        DocumentUndoManagerRegistry.getDocumentUndoManager(target.document());
    if (undo == null || !target.validateEditorInputState()) {
      return;
    }
    try {
      if (back) {
        undo.undo();
      } else {
        undo.redo();
      }
    } catch (ExecutionException failure) {
      Plugin.log(failure);
    }
  }

  private static long stamp(WayEditor of) {
    return ((IDocumentExtension4) of.document()).getModificationStamp();
  }
}
