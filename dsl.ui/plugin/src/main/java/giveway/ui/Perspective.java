package giveway.ui;

import giveway.ui.view.PictureView;
import java.util.List;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.search.ui.NewSearchUI;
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

    layout.addActionSet("org.eclipse.debug.ui.breakpointActionSet");
    below.addPlaceholder(NewSearchUI.SEARCH_VIEW_ID);
    below.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    // The debugger opens its views by itself, and would put them over the pictures.
    List.of(
            IDebugUIConstants.ID_DEBUG_VIEW,
            IDebugUIConstants.ID_VARIABLE_VIEW,
            IDebugUIConstants.ID_BREAKPOINT_VIEW,
            IDebugUIConstants.ID_EXPRESSION_VIEW)
        .forEach(below::addPlaceholder);
    List.of(
            "giveway.ui.newProject",
            "giveway.ui.newFile",
            "org.eclipse.jdt.ui.wizards.NewPackageCreationWizard",
            "org.eclipse.jdt.ui.wizards.NewClassCreationWizard",
            "org.eclipse.ui.wizards.new.folder",
            "org.eclipse.ui.wizards.new.file",
            "org.eclipse.ui.editors.wizards.UntitledTextFileWizard")
        .forEach(layout::addNewWizardShortcut);
    List.of(
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IConsoleConstants.ID_CONSOLE_VIEW,
            NewSearchUI.SEARCH_VIEW_ID)
        .forEach(layout::addShowViewShortcut);
    layout.addPerspectiveShortcut(IDebugUIConstants.ID_DEBUG_PERSPECTIVE);
  }
}
