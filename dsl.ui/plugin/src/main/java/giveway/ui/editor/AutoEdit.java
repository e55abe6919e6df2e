package giveway.ui.editor;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.Typing;
import giveway.ui.Preferences;
import java.util.Objects;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;

/** Passes one editor's keystrokes through {@link Typing}. */
final class AutoEdit implements IAutoEditStrategy {
  private final Typing typing = new Typing(Preferences::closesBrackets, Preferences::indents);

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    Range replaced = new Range(command.offset, command.offset + command.length);
    typing
        .respond(document.get(), new Edit(replaced, Objects.requireNonNullElse(command.text, "")))
        .ifPresent(
            response -> {
              command.offset = response.edit().range().start();
              command.length = response.edit().range().length();
              command.text = response.edit().text();
              command.caretOffset = response.caret();
              command.shiftsCaret = false;
            });
  }
}
