package giveway.ui.editor;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.WayServices;
import giveway.ui.Preferences;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.swt.widgets.Display;

/**
 * Marks every use of the name at the caret: not a unit, a comment or another thing of that name.
 */
final class Occurrences {
  private static final String TYPE = "org.eclipse.ui.genericeditor.text";
  private static final long PAUSE_MILLIS = 100;

  private final IDocument document;
  private final IAnnotationModel model;
  private final Job finder =
      Job.createSystem(
          "Marking Giveway occurrences",
          monitor -> {
            find();
          });
  private volatile int caret;
  private Annotation[] shown = {};

  Occurrences(IDocument document, IAnnotationModel model) {
    this.document = document;
    this.model = model;
  }

  void follow(int offset) {
    caret = offset;
    finder.schedule(PAUSE_MILLIS);
  }

  private void find() {
    String text = document.get();
    List<Range> uses =
        Preferences.marksOccurrences() ? WayServices.get().references(text, caret) : List.of();
    Display.getDefault().asyncExec(() -> show(text.equals(document.get()) ? uses : List.of()));
  }

  private void show(List<Range> uses) {
    Map<Annotation, Position> marks = new HashMap<>();
    uses.forEach(
        use ->
            marks.put(new Annotation(TYPE, false, null), new Position(use.start(), use.length())));
    if (model instanceof IAnnotationModelExtension annotated) {
      annotated.replaceAnnotations(shown, marks);
      shown = marks.keySet().toArray(Annotation[]::new);
    }
  }

  void close() {
    finder.cancel();
    show(List.of());
  }
}
