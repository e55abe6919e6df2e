package giveway.ui.editor;

import static java.util.Objects.requireNonNull;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.ide.LiveAnalysis;
import giveway.dsl.ide.WayServices;
import giveway.dsl.validation.Compilation;
import giveway.ui.Markers;
import giveway.ui.Plugin;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/**
 * Analyses a document as it is typed, and shows the result: as markers on a workspace file, and as
 * annotations for a diagnostic's further ranges and for a file outside the workspace.
 */
final class LiveProblems implements IDocumentListener {
  private record Result(String text, Compilation compilation) {}

  private final IDocument document;
  private final IAnnotationModel model;
  private final Optional<IFile> file;
  private final BiConsumer<String, Compilation> analysed;
  private final AtomicReference<Result> latest =
      new AtomicReference<>(new Result("", Compilation.failed(List.of())));
  private final Job publisher =
      Job.createSystem(
          "Showing Giveway problems",
          monitor -> {
            publish();
          });
  private final LiveAnalysis analysis = new LiveAnalysis(this::done, Plugin::log);
  private Annotation[] shown = {};
  private volatile boolean closed;

  /** {@code analysed} gets each text that has been analysed, off the user interface's thread. */
  LiveProblems(
      IDocument document,
      IAnnotationModel model,
      Optional<IFile> file,
      BiConsumer<String, Compilation> analysed) {
    this.document = document;
    this.model = model;
    this.file = file;
    this.analysed = analysed;
    file.ifPresent(publisher::setRule);
    document.addDocumentListener(this);
    analysis.update(document.get());
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    analysis.update(document.get());
  }

  /** The worker may be interrupted at any time, so a job does what touches the workspace. */
  private void done(String text, Compilation compilation) {
    latest.set(new Result(text, compilation));
    publisher.schedule();
  }

  private void publish() throws CoreException {
    if (closed) {
      annotate(List.of());
      restoreMarkers();
      return;
    }
    Result result = requireNonNull(latest.get());
    if (result.text.equals(document.get())) {
      analysed.accept(result.text, result.compilation);
      if (file.isPresent()) {
        Markers.set(file.get(), result.text, result.compilation.diagnostics());
      }
      annotate(result.compilation.diagnostics());
    }
  }

  private void annotate(List<Diagnostic> diagnostics) {
    Map<Annotation, Position> annotations = new HashMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      String type = "org.eclipse.ui.workbench.texteditor." + diagnostic.severity();
      diagnostic.ranges().stream()
          .skip(file.isPresent() ? 1 : 0)
          .forEach(
              range ->
                  annotations.put(
                      new Annotation(type, false, diagnostic.message()),
                      new Position(range.start(), range.length())));
    }
    if (model instanceof IAnnotationModelExtension annotated) {
      annotated.replaceAnnotations(shown, annotations);
      shown = annotations.keySet().toArray(Annotation[]::new);
    }
  }

  /** Changes that were not saved are gone, and their problems go with them. */
  private void restoreMarkers() throws CoreException {
    if (file.isPresent() && file.get().exists() && Plugin.unsavedText(file.get()).isEmpty()) {
      String saved = Plugin.read(file.get());
      if (!saved.equals(requireNonNull(latest.get()).text)) {
        Markers.set(file.get(), saved, WayServices.get().compile(saved).diagnostics());
      }
    }
  }

  void close() {
    document.removeDocumentListener(this);
    analysis.close();
    closed = true;
    // After the editor has let go of its changes.
    Display.getDefault()
        .asyncExec(
            () -> {
              if (!PlatformUI.getWorkbench().isClosing()) {
                publisher.schedule();
              }
            });
  }
}
