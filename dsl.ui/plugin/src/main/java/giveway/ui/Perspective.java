package giveway.ui;

import giveway.ui.view.PictureView;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.console.IConsoleConstants;

/**
 * Projects and the outline on the left, pictures on the right, and problems and the console below.
 */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout.addView(IPageLayout.ID_PROJECT_EXPLORER, IPageLayout.LEFT, 0.17f, editors);
    layout.addView(
        IPageLayout.ID_OUTLINE, IPageLayout.BOTTOM, 0.55f, IPageLayout.ID_PROJECT_EXPLORER);
    layout.addView(PictureView.ID, IPageLayout.RIGHT, 0.55f, editors);
    layout.addShowViewShortcut(PictureView.ID);
    IFolderLayout below = layout.createFolder("below", IPageLayout.BOTTOM, 0.75f, editors);
    below.addView(IPageLayout.ID_PROBLEM_VIEW);
    below.addView(IConsoleConstants.ID_CONSOLE_VIEW);

    layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
    layout.addNewWizardShortcut("giveway.ui.newProject");
    layout.addNewWizardShortcut("giveway.ui.newFile");
  }
}
