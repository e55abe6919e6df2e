package giveway.ui.editor;

import giveway.dsl.diagnostics.Lines;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.WayServices;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.AbstractReconciler;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;

/** Keeps a fold on each declaration and comment of several lines. One that is closed stays so. */
final class Folding extends AbstractReconciler {
  Folding() {
    setIsIncrementalReconciler(false);
  }

  @Override
  protected void initialProcess() {
    process(null);
  }

  @Override
  protected void process(@Nullable DirtyRegion dirty) {
    IDocument document = getDocument();
    if (document == null || !(getTextViewer() instanceof ProjectionViewer viewer)) {
      return;
    }
    String text = document.get();
    Lines lines = new Lines(text);
    Set<Position> wanted = new HashSet<>();
    for (Range fold : WayServices.get().folds(text)) {
      int start = lines.start(lines.line(fold.start()));
      wanted.add(new Position(start, lines.offset(lines.line(fold.end()) + 1, 1) - start));
    }
    Display.getDefault()
        .asyncExec(
            () -> {
              if (viewer.getProjectionAnnotationModel() != null && text.equals(document.get())) {
                show(wanted, viewer.getProjectionAnnotationModel());
              }
            });
  }

  private static void show(Set<Position> wanted, ProjectionAnnotationModel model) {
    List<Annotation> stale = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            old -> {
              if (!wanted.remove(model.getPosition(old))) {
                stale.add(old);
              }
            });
    Map<Annotation, Position> added = new HashMap<>();
    wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
    model.modifyAnnotations(stale.toArray(Annotation[]::new), added, null);
  }

  @Override
  protected void reconcilerDocumentChanged(IDocument document) {}

  @Override
  public @Nullable IReconcilingStrategy getReconcilingStrategy(String contentType) {
    return null;
  }
}
