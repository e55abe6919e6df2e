package giveway.ui.launch;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ltk.core.refactoring.Change;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.participants.CheckConditionsContext;
import org.eclipse.ltk.core.refactoring.participants.MoveParticipant;
import org.jspecify.annotations.Nullable;

/** Keeps a launch working when its scenario is moved. */
public final class LaunchMoveParticipant extends MoveParticipant {
  private IPath path = IPath.EMPTY;

  @Override
  protected boolean initialize(Object element) {
    path = ((IResource) element).getFullPath();
    return true;
  }

  @Override
  public @Nullable Change createChange(IProgressMonitor monitor) throws CoreException {
    return getArguments().getDestination() instanceof IResource folder
        ? FollowMove.of(path, folder.getFullPath().append(path.lastSegment()))
        : null;
  }

  @Override
  public String getName() {
    return "Giveway simulations";
  }

  @Override
  public RefactoringStatus checkConditions(
      IProgressMonitor monitor, CheckConditionsContext context) {
    return new RefactoringStatus();
  }
}
