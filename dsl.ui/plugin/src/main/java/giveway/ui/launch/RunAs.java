package giveway.ui.launch;

import giveway.ui.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.jspecify.annotations.Nullable;

/** Runs the selected scenario, with the configuration that it already has or with a new one. */
public final class RunAs implements ILaunchShortcut {
  @Override
  public void launch(ISelection selection, String mode) {
    if (selection instanceof IStructuredSelection elements) {
      launch(Adapters.adapt(elements.getFirstElement(), IResource.class), mode);
    }
  }

  @Override
  public void launch(IEditorPart editor, String mode) {
    launch(editor.getEditorInput().getAdapter(IFile.class), mode);
  }

  private static void launch(@Nullable IResource file, String mode) {
    if (file == null) {
      return;
    }
    try {
      DebugUITools.launch(configuration(file), mode);
    } catch (CoreException e) {
      Plugin.show("Cannot run " + file.getName(), e);
    }
  }

  private static ILaunchConfiguration configuration(IResource file) throws CoreException {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    ILaunchConfigurationType type = manager.getLaunchConfigurationType(SimulationLauncher.TYPE);
    String path = file.getFullPath().toPortableString();
    for (ILaunchConfiguration existing : manager.getLaunchConfigurations(type)) {
      if (existing.getAttribute(SimulationLauncher.FILE, "").equals(path)) {
        return existing;
      }
    }
    ILaunchConfigurationWorkingCopy fresh =
        type.newInstance(null, manager.generateLaunchConfigurationName(file.getName()));
    fresh.setAttribute(SimulationLauncher.FILE, path);
    fresh.setMappedResources(new IResource[] {file});
    return fresh.doSave();
  }
}
