package giveway.ui.editor;

import static java.util.Objects.requireNonNull;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Range;
import giveway.dsl.files.FileContext;
import giveway.dsl.files.UseLines;
import giveway.dsl.ide.LiveAnalysis;
import giveway.dsl.ide.WayServices;
import giveway.dsl.validation.Compilation;
import giveway.ui.Markers;
import giveway.ui.OpenScenarios;
import giveway.ui.Plugin;
import giveway.ui.ScenarioFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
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
  private final IDocument document;
  private final IAnnotationModel model;
  private final Optional<IFile> file;
  private final Consumer<Analysis> analysed;
  private final AtomicReference<Analysis> latest =
      new AtomicReference<>(new Analysis("", Compilation.failed(List.of())));
  private final Job publisher =
      Job.createSystem(
          "Showing Giveway problems",
          monitor -> {
            publish();
          });
  private final LiveAnalysis analysis;
  private final Optional<OpenScenarios.Entry> entry;
  private final Consumer<String> published;
  private Annotation[] shown = {};
  private volatile boolean closed;

  /**
   * {@code analysed} gets each text that has been analysed, and {@code published} gets it once its
   * problems are shown; both off the user interface's thread.
   */
  LiveProblems(
      IDocument document,
      IAnnotationModel model,
      Optional<IFile> file,
      FileContext context,
      Consumer<Analysis> analysed,
      Consumer<String> published) {
    this.document = document;
    this.model = model;
    this.file = file;
    this.analysed = analysed;
    this.published = published;
    analysis = new LiveAnalysis(context, this::done, Plugin::log);
    entry =
        context.file().map(path -> new OpenScenarios.Entry(path, document, analysis::fileChanged));
    entry.ifPresent(OpenScenarios::add);
    file.ifPresent(publisher::setRule);
    document.addDocumentListener(this);
    analysis.update(document.get());
  }

  @Override
  public void documentAboutToBeChanged(DocumentEvent event) {}

  @Override
  public void documentChanged(DocumentEvent event) {
    analysis.update(document.get());
    entry.map(OpenScenarios.Entry::file).ifPresent(OpenScenarios::changed);
  }

  /** The worker may be interrupted at any time, so a job does what touches the workspace. */
  private void done(String text, Compilation compilation) {
    latest.set(new Analysis(text, compilation));
    publisher.schedule();
  }

  private void publish() throws CoreException {
    if (closed) {
      annotate(List.of());
      restoreMarkers();
      return;
    }
    Analysis result = requireNonNull(latest.get());
    if (result.text().equals(document.get())) {
      analysed.accept(result);
      if (file.isPresent()) {
        Markers.set(file.get(), result.text(), result.compilation().diagnostics());
      }
      annotate(result.compilation().diagnostics());
      published.accept(result.text());
    }
  }

  private void annotate(List<Diagnostic> diagnostics) {
    Map<Annotation, Position> annotations = new HashMap<>();
    for (Diagnostic diagnostic : diagnostics) {
      String type = "org.eclipse.ui.workbench.texteditor." + diagnostic.severity();
      diagnostic.ranges().stream()
          .skip(file.isPresent() ? 1 : 0)
          .filter(Range::isLocal)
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
      // The files that it uses may have had changes that were not saved, too.
      if (!saved.equals(requireNonNull(latest.get()).text()) || !UseLines.in(saved).isEmpty()) {
        FileContext onDisk =
            ScenarioFiles.pathOf(file.get()).map(FileContext::of).orElse(FileContext.NONE);
        Markers.set(file.get(), saved, WayServices.get().compile(saved, onDisk).diagnostics());
      }
    }
  }

  void close() {
    document.removeDocumentListener(this);
    analysis.close();
    entry.ifPresent(OpenScenarios::remove);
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
