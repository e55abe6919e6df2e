package giveway.ui.launch;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.jspecify.annotations.Nullable;

/** Points the launches of the scenarios in a file, folder or project at its new place. */
final class FollowMove extends Change {
  private final IPath from;
  private final IPath to;

  private FollowMove(IPath from, IPath to) {
    this.from = from;
    this.to = to;
  }

  /** Null, as a refactoring wants it, if no launch is concerned. */
  static @Nullable Change of(IPath from, IPath to) throws CoreException {
    FollowMove change = new FollowMove(from, to);
    return change.launches().isEmpty() ? null : change;
  }

  private List<ILaunchConfiguration> launches() throws CoreException {
    ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
    List<ILaunchConfiguration> concerned = new ArrayList<>();
    for (ILaunchConfiguration each :
        manager.getLaunchConfigurations(
            manager.getLaunchConfigurationType(SimulationLauncher.TYPE))) {
      if (from.isPrefixOf(fileOf(each))) {
        concerned.add(each);
      }
    }
    return concerned;
  }

  private static IPath fileOf(ILaunchConfiguration launch) throws CoreException {
    return IPath.fromPortableString(launch.getAttribute(SimulationLauncher.FILE, ""));
  }

  @Override
  public Change perform(IProgressMonitor monitor) throws CoreException {
    for (ILaunchConfiguration launch : launches()) {
      IPath old = fileOf(launch);
      IPath moved = to.append(old.removeFirstSegments(from.segmentCount()));
      ILaunchConfigurationWorkingCopy copy = launch.getWorkingCopy();
      copy.setAttribute(SimulationLauncher.FILE, moved.toPortableString());
      copy.setMappedResources(
          new IResource[] {ResourcesPlugin.getWorkspace().getRoot().getFile(moved)});
      // A name that the user chose stays.
      if (launch.getName().equals(old.lastSegment())
          && !old.lastSegment().equals(moved.lastSegment())) {
        copy.rename(
            DebugPlugin.getDefault()
                .getLaunchManager()
                .generateLaunchConfigurationName(moved.lastSegment()));
      }
      copy.doSave();
    }
    return new FollowMove(to, from);
  }

  @Override
  public String getName() {
    return "Update the Giveway simulations that run " + from.lastSegment();
  }

  @Override
  public void initializeValidationData(IProgressMonitor monitor) {}

  @Override
  public RefactoringStatus isValid(IProgressMonitor monitor) {
    return new RefactoringStatus();
  }

  @Override
  public @Nullable Object getModifiedElement() {
    return null;
  }
}
