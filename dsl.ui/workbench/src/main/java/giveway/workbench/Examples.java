package giveway.workbench;

import giveway.ui.Plugin;
import giveway.ui.project.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Fills an empty workspace with a project that holds copies of the examples. */
public final class Examples implements IStartup {
  @Override
  public void earlyStartup() {
    String folder = System.getProperty("giveway.examples");
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    if (folder == null || workspace.getRoot().getProjects().length > 0) {
      return;
    }
    IProject project = workspace.getRoot().getProject("examples");
    try {
      workspace.run(monitor -> create(project, Path.of(folder)), null);
      Display.getDefault().asyncExec(() -> open(project.getFile("scenarios/gridlock.way")));
    } catch (CoreException e) {
      ILog.of(Examples.class).error("Cannot create the examples", e);
    }
  }

  private static void create(IProject project, Path folder) throws CoreException {
    project.create(null);
    project.open(null);
    Projects.setUp(project);
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".way")).toList()) {
        Plugin.write(
            project.getFolder("scenarios").getFile(file.getFileName().toString()),
            Files.readString(file));
      }
    } catch (IOException e) {
      throw Plugin.failure("Cannot read " + folder, e);
    }
  }

  private static void open(IFile file) {
    try {
      IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
      BasicNewResourceWizard.selectAndReveal(file, window);
      IDE.openEditor(window.getActivePage(), file);
    } catch (PartInitException e) {
      Plugin.log(e);
    }
  }
}
