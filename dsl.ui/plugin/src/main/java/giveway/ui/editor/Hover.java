package giveway.ui.editor;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Explanation;
import giveway.dsl.ide.Lexeme;
import giveway.dsl.ide.WayServices;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.information.IInformationProvider;
import org.eclipse.jface.text.information.IInformationProviderExtension;
import org.jspecify.annotations.Nullable;

/** Explains the problems and the thing under the pointer, or at the caret on F2. */
record Hover(WayEditor editor)
    implements ITextHover,
        ITextHoverExtension,
        ITextHoverExtension2,
        IInformationProvider,
        IInformationProviderExtension {
  private static final int MOST_PROBLEMS = 3;

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    List<Range> words =
        Lexeme.all(viewer.getDocument().get()).stream()
            .map(Lexeme::range)
            .filter(range -> range.touches(offset))
            .toList();
    // Between two words, the later one is meant.
    Range word = words.isEmpty() ? new Range(offset, offset) : words.get(words.size() - 1);
    return new Region(word.start(), word.length());
  }

  @Override
  public @Nullable Object getHoverInfo2(ITextViewer viewer, IRegion region) {
    return explain(viewer, region.getOffset())
        .map(text -> new HoverControl.Content(text, editor.fixesAt(region.getOffset())))
        .orElse(null);
  }

  private Optional<String> explain(ITextViewer viewer, int offset) {
    return editor.diagnosticsAt(offset).stream()
        .map(Diagnostic::message)
        .limit(MOST_PROBLEMS)
        .reduce((one, next) -> one + "\n\n" + next)
        .or(
            () ->
                WayServices.get()
                    .hover(viewer.getDocument().get(), offset, editor.context())
                    .map(Explanation::text));
  }

  @Override
  public IRegion getSubject(ITextViewer viewer, int offset) {
    return getHoverRegion(viewer, offset);
  }

  @Override
  public @Nullable Object getInformation2(ITextViewer viewer, IRegion subject) {
    return getHoverInfo2(viewer, subject);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> new HoverControl(parent, editor);
  }

  @Override
  @Deprecated
  public @Nullable String getHoverInfo(ITextViewer viewer, IRegion region) {
    return explain(viewer, region.getOffset()).orElse(null);
  }

  @Override
  @Deprecated
  public @Nullable String getInformation(ITextViewer viewer, IRegion subject) {
    return explain(viewer, subject.getOffset()).orElse(null);
  }
}
