package giveway.workbench.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open editor. Its methods are for the test thread. */
record Editor(ITextEditor part) {
  static Editor open(IFile file) {
    return new Editor(Bench.ui(() -> (ITextEditor) IDE.openEditor(Bench.page(), file)));
  }

  /** For the user interface's thread. */
  StyledText widget() {
    return (StyledText) part.getAdapter(Control.class);
  }

  IDocument document() {
    return part.getDocumentProvider().getDocument(part.getEditorInput());
  }

  String text() {
    return document().get();
  }

  /** Puts the caret after the last place that has this text. */
  void caretAfter(String text) {
    assertThat(text()).contains(text);
    Bench.act(() -> part.selectAndReveal(text().lastIndexOf(text) + text.length(), 0));
  }

  /** Selects some text, and types over it a character at a time. */
  void typeOver(String old, String typed) {
    assertThat(text()).contains(old);
    Bench.act(() -> part.selectAndReveal(text().lastIndexOf(old), old.length()));
    for (int letter : typed.chars().toArray()) {
      Bench.act(
          () -> {
            Event key = new Event();
            key.character = letter == '\n' ? SWT.CR : (char) letter;
            key.keyCode = key.character;
            widget().notifyListeners(SWT.KeyDown, key);
          });
    }
  }

  /** Waits until keys would reach this editor. */
  void focus() {
    Bench.until(
        "the editor has the focus",
        () -> {
          Bench.window().getShell().forceActive();
          Bench.page().activate(part);
          return widget().isFocusControl();
        });
  }

  ITextSelection selection() {
    return (ITextSelection) part.getSelectionProvider().getSelection();
  }

  /** The text under each error that is shown. For the user interface's thread. */
  List<String> underlined() {
    return marked(".error");
  }

  /** The same for the annotations whose type ends so. */
  List<String> marked(String type) {
    IAnnotationModel model = part.getDocumentProvider().getAnnotationModel(part.getEditorInput());
    List<String> texts = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              Position at = model.getPosition(annotation);
              if (annotation.getType().endsWith(type) && at != null) {
                texts.add(text().substring(at.getOffset(), at.getOffset() + at.getLength()));
              }
            });
    Collections.sort(texts);
    return texts;
  }

  void save() {
    Bench.act(() -> part.doSave(new NullProgressMonitor()));
  }
}
