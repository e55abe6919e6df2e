package giveway.ui.project;

import giveway.ui.Plugin;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** A Java project with an example scenario, and a program that uses its generated class. */
public final class NewProjectWizard extends BasicNewResourceWizard {
  private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");

  @Override
  public void addPages() {
    setWindowTitle("New Giveway Project");
    page.setTitle("Giveway Project");
    page.setDescription(
        "A Java project with an example scenario and the runtime on its build path.");
    addPage(page);
  }

  @Override
  public boolean performFinish() {
    IProject project = page.getProjectHandle();
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
    IFile example = project.getFile("scenarios/crossroads.way");
    try {
      project.getWorkspace().run(monitor -> create(project, description, example), null);
      selectAndReveal(example);
      IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), example);
      return true;
    } catch (CoreException e) {
      Plugin.show("Cannot create the project " + project.getName(), e);
      return false;
    }
  }

  private static void create(IProject project, IProjectDescription description, IFile example)
      throws CoreException {
    project.create(description, null);
    project.open(null);
    Projects.setUp(project);
    // The folder may have been there before, with files of the user's.
    IFile program = project.getFile("src/Study.java");
    if (!example.exists() && !program.exists()) {
      Plugin.write(example, Projects.template("crossroads.way"));
      Plugin.write(program, Projects.template("Study.java.txt"));
    }
  }
}
