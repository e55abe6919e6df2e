package giveway.ui.transfer;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;

/** A wizard of one {@link TransferPage}, which starts from what the user is working on. */
public abstract class TransferWizard extends Wizard {
  /** File > Import. */
  public static final class Import extends TransferWizard implements IImportWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
      IWorkbenchWindow window = workbench.getActiveWorkbenchWindow();
      start(new ImportPage(window, resourceAtHand(window, selection)));
    }
  }

  /** File > Export. */
  public static final class Export extends TransferWizard implements IExportWizard {
    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
      start(new ExportPage(resourceAtHand(workbench.getActiveWorkbenchWindow(), selection)));
    }
  }

  void start(TransferPage page) {
    setWindowTitle(page.getTitle());
    setNeedsProgressMonitor(true);
    addPage(page);
  }

  /** The selected resource, or else the file in the editor, or else the first open project. */
  static Optional<IResource> resourceAtHand(
      IWorkbenchWindow window, IStructuredSelection selection) {
    return Stream.of(
            selection.getFirstElement(),
            Optional.ofNullable(window.getActivePage().getActiveEditor())
                .map(IEditorPart::getEditorInput)
                .orElse(null))
        .map(each -> Adapters.adapt(each, IResource.class))
        .filter(Objects::nonNull)
        .findFirst()
        .or(
            () ->
                Stream.<IResource>of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                    .filter(IResource::isAccessible)
                    .findFirst());
  }

  @Override
  public boolean performFinish() {
    return ((TransferPage) getStartingPage()).finish();
  }
}
