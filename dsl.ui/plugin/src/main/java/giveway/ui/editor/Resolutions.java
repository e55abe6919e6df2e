package giveway.ui.editor;

import giveway.check.Code;
import giveway.dsl.ide.WayServices;
import giveway.ui.Markers;
import giveway.ui.OpenScenarios;
import giveway.ui.Plugin;
import giveway.ui.ScenarioFiles;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Quick fixes for a marker in the Problems view. */
public final class Resolutions implements IMarkerResolutionGenerator2 {
  /** Eclipse asks this of every marker that it draws, so the answer must not take a search. */
  @Override
  public boolean hasResolutions(IMarker marker) {
    return codeOf(marker).filter(WayServices::mayHaveFixes).isPresent();
  }

  private static Optional<Code> codeOf(IMarker marker) {
    return Stream.of(Code.values())
        .filter(code -> code.id().equals(marker.getAttribute(Markers.CODE, "")))
        .findFirst();
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    if (!(marker.getResource() instanceof IFile file)) {
      return new IMarkerResolution[0];
    }
    try {
      Optional<String> unsaved = Plugin.unsavedText(file);
      String text = unsaved.isPresent() ? unsaved.get() : Plugin.read(file);
      int start = marker.getAttribute(IMarker.CHAR_START, 0);
      String message = marker.getAttribute(IMarker.MESSAGE, "");
      // Of several problems with one fix, only the first has it, so that it is listed once.
      return FixSearch.offers(
              text,
              OpenScenarios.contextOf(ScenarioFiles.pathOf(file)),
              start,
              codeOf(marker).stream().toList(),
              diagnostic -> Markers.summary(diagnostic).equals(message))
          .stream()
          .map(offer -> new Resolution(file, offer))
          .toArray(IMarkerResolution[]::new);
    } catch (CoreException unreadable) {
      Plugin.log(unreadable);
      return new IMarkerResolution[0];
    }
  }

  private record Resolution(IFile file, FixSearch.Offer offer) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return offer.label();
    }

    @Override
    public void run(IMarker marker) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      try {
        if (IDE.openEditor(page, file, WayEditor.ID) instanceof WayEditor editor) {
          offer.action().accept(editor);
        }
      } catch (PartInitException e) {
        Plugin.show("Cannot open " + file.getName(), e);
      }
    }
  }
}
