package giveway.ui.editor;

import giveway.dsl.diagnostics.Range;
import giveway.dsl.ide.Fix;
import giveway.dsl.ide.WayServices;
import giveway.ui.Plugin;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Quick fixes for a marker: in the editor, in its hover, and in the Problems view. */
public final class Resolutions implements IMarkerResolutionGenerator {

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    if (!(marker.getResource() instanceof IFile file)) {
      return new IMarkerResolution[0];
    }
    try {
      Optional<String> unsaved = Plugin.unsavedText(file);
      String text = unsaved.isPresent() ? unsaved.get() : Plugin.read(file);
      int start = marker.getAttribute(IMarker.CHAR_START, 0);
      return WayServices.get().fixes(text, new Range(start, start)).stream()
          // Of several problems with one fix, only the first has it, so that it is listed once.
          .filter(
              fix -> fix.diagnostic().message().equals(marker.getAttribute(IMarker.MESSAGE, "")))
          .map(fix -> new Resolution(file, text, fix))
          .toArray(IMarkerResolution[]::new);
    } catch (CoreException unreadable) {
      Plugin.log(unreadable);
      return new IMarkerResolution[0];
    }
  }

  private record Resolution(IFile file, String text, Fix fix) implements IMarkerResolution {
    @Override
    public String getLabel() {
      return fix.title();
    }

    @Override
    public void run(IMarker marker) {
      IWorkbenchPage page = PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
      try {
        if (IDE.openEditor(page, file, "giveway.ui.editor") instanceof WayEditor editor
            && editor.document().get().equals(text)) {
          editor.apply(fix.edits());
        }
      } catch (PartInitException e) {
        Plugin.show("Cannot open " + file.getName(), e);
      }
    }
  }
}
