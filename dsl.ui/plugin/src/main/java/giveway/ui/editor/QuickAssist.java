package giveway.ui.editor;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Edit;
import giveway.dsl.ide.Fix;
import giveway.dsl.ide.WayServices;
import java.util.Iterator;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.jspecify.annotations.Nullable;

/** Quick fixes where no marker offers them: on further ranges, and outside the workspace. */
public final class QuickAssist implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    ISourceViewer viewer = context.getSourceViewer();
    int offset = context.getOffset();
    if (hasMarker(viewer.getAnnotationModel(), offset)) {
      return new ICompletionProposal[0];
    }
    String text = viewer.getDocument().get();
    return WayServices.get().fixes(text, new Range(offset, offset)).stream()
        .flatMap(
            fix ->
                Edit.between(text, Edit.apply(fix.edits(), text)).stream()
                    .map(edit -> proposal(fix, edit)))
        .toArray(ICompletionProposal[]::new);
  }

  private static ICompletionProposal proposal(Fix fix, Edit edit) {
    Range range = edit.range();
    return new CompletionProposal(
        edit.text(), range.start(), range.length(), 0, null, fix.title(), null, null);
  }

  static boolean hasMarker(IAnnotationModel model, int offset) {
    for (Iterator<Annotation> all = model.getAnnotationIterator(); all.hasNext(); ) {
      if (all.next() instanceof MarkerAnnotation marker
          && model.getPosition(marker) != null
          && offset >= model.getPosition(marker).getOffset()
          && offset
              <= model.getPosition(marker).getOffset() + model.getPosition(marker).getLength()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return true;
  }

  @Override
  public @Nullable String getErrorMessage() {
    return null;
  }
}
