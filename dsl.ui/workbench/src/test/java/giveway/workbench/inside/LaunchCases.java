package giveway.workbench.inside;

import static giveway.workbench.inside.Bench.act;
import static giveway.workbench.inside.Bench.until;
import static giveway.workbench.inside.ProjectCases.launched;
import static giveway.workbench.inside.ProjectCases.untilPrinted;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jdt.core.IType;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.ltk.core.refactoring.CheckConditionsOperation;
import org.eclipse.ltk.core.refactoring.PerformRefactoringOperation;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.core.refactoring.resource.RenameResourceDescriptor;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Launches that outlive a release or a rename, and Java under the debugger. */
class LaunchCases {
  private static final Path RELEASED =
      Path.of(System.getProperty("giveway.examples"), "src/test/resources/release-1/eclipse");

  @AfterEach
  void closeEditors() {
    act(() -> Bench.page().closeAllEditors(false));
  }

  private static void rename(IResource resource, String name) throws Exception {
    RenameResourceDescriptor rename = new RenameResourceDescriptor();
    rename.setResourcePath(resource.getFullPath());
    rename.setNewName(name);
    PerformRefactoringOperation operation =
        new PerformRefactoringOperation(
            rename.createRefactoring(new RefactoringStatus()),
            CheckConditionsOperation.ALL_CONDITIONS);
    resource.getWorkspace().run(operation, new NullProgressMonitor());
  }

  private static IProcess run(IProject project) throws Exception {
    for (ILaunchConfiguration each :
        DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
      if (each.getAttribute("giveway.ui.file", "").startsWith(project.getFullPath() + "/")) {
        return launched(() -> act(() -> DebugUITools.launch(each, "run")));
      }
    }
    throw new AssertionError("No launch runs a file of " + project);
  }

  @Test
  void aProjectOfTheFirstReleaseBuildsAndItsLaunchFollowsRenames() throws Exception {
    IProject project = Bench.project("released");
    Path folder = project.getWorkspace().getRoot().getLocation().toPath().resolve("released");
    for (var file :
        Map.of(
                "project.xml",
                ".project",
                "classpath.xml",
                ".classpath",
                "Study.java",
                "src/Study.java",
                "crossroads.way",
                "scenarios/crossroads.way",
                "crossroads.way.launch",
                "Old.launch")
            .entrySet()) {
      Files.createDirectories(folder.resolve(file.getValue()).getParent());
      Files.copy(RELEASED.resolve(file.getKey()), folder.resolve(file.getValue()));
    }
    Files.createDirectories(folder.resolve("src-gen"));
    project.create(null);
    project.open(null);
    project.setDefaultCharset("UTF-8", null);
    until(
        "it is compiled",
        () -> project.getFile("bin/Study.class").exists() && Bench.problems(project).isEmpty());
    untilPrinted(run(project), "Nominal: completed");

    rename(project.getFile("scenarios/crossroads.way"), "square.way");
    rename(project.getFolder("scenarios"), "town");
    untilPrinted(run(project), "Nominal: completed");
  }

  @Test
  void theDebuggerStopsInAStudyAndTheRuntimeHasItsSources() throws Exception {
    IProject project = ProjectCases.newProject("debugged");
    IType simulator = JavaCore.create(project).findType("giveway.simulation.Simulator");
    // JDT shares a class's buffer before it has filled it, so the source is empty while another
    // thread, such as the open editor's, is loading it.
    until(
        "the source is loaded",
        () -> String.valueOf(simulator.getSource()).contains("Runs a simulation."));
    assertThat(simulator.getJavadocRange()).isNotNull();

    InstanceScope.INSTANCE
        .getNode("org.eclipse.debug.ui")
        .put("org.eclipse.debug.ui.switch_perspective_on_suspend", "never");
    IFile study = project.getFile("src/Study.java");
    Editor editor = Editor.open(study);
    editor.focus();
    editor.caretAfter("Regions.of(");
    Bench.command("org.eclipse.debug.ui.commands.ToggleBreakpoint");
    until(
        "there is a breakpoint",
        () -> DebugPlugin.getDefault().getBreakpointManager().hasBreakpoints());
    IProcess process = launched(() -> Bench.menu("Run", "Debug As", "Java Application.*"));
    until(
        "it has stopped there",
        () ->
            process.getLaunch().getDebugTarget() != null
                && Stream.of(process.getLaunch().getDebugTarget().getThreads())
                    .anyMatch(thread -> thread.getBreakpoints().length > 0));
    DebugPlugin.getDefault().getBreakpointManager().getBreakpoints()[0].delete();
    for (IThread thread : process.getLaunch().getDebugTarget().getThreads()) {
      thread.resume();
    }
    untilPrinted(process, "4 of 4 robots through");
    act(
        () -> {
          Bench.page()
              .setPerspective(
                  PlatformUI.getWorkbench()
                      .getPerspectiveRegistry()
                      .findPerspectiveWithId("giveway.ui.perspective"));
          Bench.page().resetPerspective();
        });
  }
}
