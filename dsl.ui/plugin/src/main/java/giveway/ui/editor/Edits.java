package giveway.ui.editor;

import giveway.dsl.ide.Edit;
import giveway.ui.Plugin;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Applies the services' edits to a document. */
final class Edits {
  private Edits() {}

  /** One undo takes them all back. */
  static void apply(List<Edit> edits, IDocument document) {
    Optional<IDocumentUndoManager> undo =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    List<Edit> lastFirst = new ArrayList<>(edits);
    lastFirst.sort(Comparator.comparingInt(edit -> -edit.range().start()));
    undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
    try {
      for (Edit edit : lastFirst) {
        document.replace(edit.range().start(), edit.range().length(), edit.text());
      }
    } catch (BadLocationException outdated) {
      Plugin.log(outdated);
    } finally {
      undo.ifPresent(IDocumentUndoManager::endCompoundChange);
    }
  }
}
