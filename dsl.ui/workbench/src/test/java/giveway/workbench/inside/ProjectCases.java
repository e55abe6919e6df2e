package giveway.workbench.inside;

import static giveway.workbench.inside.Bench.act;
import static giveway.workbench.inside.Bench.problems;
import static giveway.workbench.inside.Bench.until;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.Platform;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchConfigurationTabGroup;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Wizards, the builder and launching. */
class ProjectCases {
  @Test
  void aFileInAnyEncodingIsReadAndSavedWhole() throws Exception {
    String text = "scenario Caf\u00E9\r\nlet d\u00E9but =\t\u20133\u00A0m";
    for (String encoding : List.of("windows-1252", "UTF-16LE", "UTF-16", "UTF-8")) {
      IFile file = Bench.project("examples").getFile("saved" + encoding + ".way");
      String mark = encoding.equals("UTF-8") ? "\uFEFF" : "";
      file.create(new ByteArrayInputStream((mark + text).getBytes(encoding)), true, null);
      Editor editor = Editor.open(file);
      assertThat(editor.text()).as(encoding).isEqualTo(text);
      editor.typeOver("m", "yard");
      Bench.until("the unit is the only error", () -> editor.underlined().equals(List.of("yard")));
      editor.save();
      assertThat(Files.readString(file.getLocation().toPath()).replaceFirst("^\uFEFF", ""))
          .as("%s, saved as UTF-8", encoding)
          .isEqualTo(text.replace("m", "yard"));
      Bench.act(() -> Bench.page().closeAllEditors(false));
      file.delete(true, null);
    }
  }

  @AfterEach
  void closeEditors() {
    act(() -> Bench.page().closeAllEditors(false));
  }

  static IProject newProject(String name) {
    Bench.wizard("giveway.ui.newProject", StructuredSelection.EMPTY);
    Bench.answer("New Giveway Project", false, name);
    IProject project = Bench.project(name);
    until(
        "the example is compiled",
        () -> project.getFile("bin/scenarios/Crossroads.class").exists());
    return project;
  }

  static IProcess launched(Runnable start) {
    ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
    launches.removeLaunches(launches.getLaunches());
    start.run();
    until(
        "a process has a console",
        () ->
            launches.getProcesses().length == 1
                && DebugUITools.getConsole(launches.getProcesses()[0]) != null);
    return launches.getProcesses()[0];
  }

  static void untilPrinted(IProcess process, String text) {
    until(
        "the console shows " + text,
        () -> ((TextConsole) DebugUITools.getConsole(process)).getDocument().get().contains(text));
  }

  @Test
  void everyBundleResolves() {
    assertThat(FrameworkUtil.getBundle(Platform.class).getBundleContext().getBundles())
        .noneMatch(bundle -> bundle.getState() == Bundle.INSTALLED);
    assertThat(
            Platform.getInstallLocation().getURL().getPath()
                + "features/giveway.feature_"
                + Platform.getBundle("giveway.ui").getVersion())
        .matches(feature -> new File(feature).isDirectory());
  }

  @Test
  void theExamplesAreThereAndBuilt() {
    IProject examples = Bench.project("examples");
    until("they are compiled", () -> examples.getFile("bin/scenarios/Median.class").exists());
    until(
        "the gridlock is marked",
        () -> problems(examples.getFile("scenarios/gridlock.way")).size() == 1);
  }

  @Test
  void fromANewProjectThroughTheGridlockToARun() throws Exception {
    IProject project = newProject("first steps");
    assertThat(problems(project)).isEmpty();
    IFile file = project.getFile("scenarios/crossroads.way");
    Editor editor = Editor.open(file);

    editor.typeOver("order n, s, w, e", "w > n > e > s > w");
    until("the loop is underlined", () -> editor.underlined().equals(List.of("w > n > e > s > w")));
    assertThat(editor.part().isDirty()).isTrue();
    assertThat(problems(project)).singleElement().asString().contains("must deadlock: 1.40 m");

    editor.caretAfter("w > n >");
    Bench.command("org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals");
    Bench.pick("Break the deadlock");
    until("the error has gone", () -> editor.underlined().isEmpty() && problems(project).isEmpty());

    editor.typeOver(
        "simulation Nominal {", "simulation Mended { priorities Plan }\nsimulation Nominal {");
    editor.save();
    IFile compiled = project.getFile("bin/scenarios/Crossroads.class");
    until(
        "JDT has compiled the new code",
        () ->
            compiled.exists()
                && new String(Files.readAllBytes(compiled.getLocation().toPath()), UTF_8)
                    .contains("simulationMended"));
    assertThat(problems(project)).isEmpty();

    untilPrinted(launched(ProjectCases::runAs), "Mended: completed");
    Editor.open(project.getFile("src/Study.java")).focus();
    untilPrinted(
        launched(() -> Bench.menu("Run", "Run As", "Java Application.*")), "4 of 4 robots through");
  }

  private static void runAs() {
    Bench.menu("Run", "Run As", "Giveway Simulation");
  }

  @Test
  void theStopButtonEndsALongRun() throws Exception {
    IFile file = Bench.project("examples").getFile("long.way");
    Bench.write(
        file,
        Bench.read(Bench.project("examples").getFile("scenarios/median.way"))
            + "priorities Warns { otherwise right first n > s }\n"
            + IntStream.range(0, 100)
                .mapToObj(
                    i ->
                        "simulation S"
                            + i
                            + " { priorities RightFirst brake all from 0 s for 500 h }\n")
                .collect(Collectors.joining()));
    act(
        () ->
            ((ISetSelectionTarget) Bench.page().showView(IPageLayout.ID_PROJECT_EXPLORER))
                .selectReveal(new StructuredSelection(file)));
    IProcess process = launched(ProjectCases::runAs);
    untilPrinted(process, "needless-priority");
    assertThat(process.canTerminate()).isTrue();
    process.terminate();
    until("it has stopped", process::isTerminated);
    assertThat(process.getExitValue()).isNotZero();
    file.delete(true, null);
  }

  @Test
  void theBuilderRemovesItsOwnStaleFilesOnly() throws Exception {
    IProject project = newProject("stale");
    IFile way = project.getFile("scenarios/other.way");
    IFile mine = project.getFile("src-gen/scenarios/Mine.java");
    Function<String, IFile> java = name -> project.getFile("src-gen/scenarios/" + name + ".java");
    Bench.write(mine, "package scenarios; class Mine {}");

    Bench.write(way, "scenario First");
    until("First is generated", java.apply("First")::exists);
    Bench.write(way, "scenario First let");
    until("the error is marked", () -> problems(way).size() == 1);
    assertThat(java.apply("First").exists()).isTrue();
    Bench.write(way, "scenario Second");
    until(
        "Second has replaced First",
        () -> java.apply("Second").exists() && !java.apply("First").exists());
    java.apply("Second").delete(true, null);
    until("Second is back", java.apply("Second")::exists);

    Bench.write(way, "scenario Mine");
    until(
        "the clash is marked",
        () -> problems(way).toString().contains("was not generated by Giveway"));
    Bench.write(way, "scenario Crossroads");
    until("the twin is marked", () -> problems(way).toString().contains("same name"));
    Bench.write(way, "scenario Third");
    until("Third is generated", java.apply("Third")::exists);
    way.delete(true, null);
    until("Third is gone", () -> !java.apply("Third").exists());

    project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
    until("the clean project is built again", java.apply("Crossroads")::exists);
    assertThat(Bench.read(mine)).isEqualTo("package scenarios; class Mine {}");
  }

  @Test
  void theFileWizardSetsUpAPlainProject() throws Exception {
    IProject project = Bench.project("plain");
    project.create(null);
    project.open(null);
    Bench.wizard("giveway.ui.newFile", new StructuredSelection(project));
    Bench.answer("New Giveway Scenario", true, "loading-bay");
    until("its class is generated", () -> project.getFile("src-gen/LoadingBay.java").exists());
    assertThat(problems(project.getFile("loading-bay.way"))).isEmpty();
  }

  @Test
  void theRunConfigurationHasItsPage() throws Exception {
    ILaunchConfigurationTabGroup group =
        (ILaunchConfigurationTabGroup)
            Stream.of(
                    Platform.getExtensionRegistry()
                        .getConfigurationElementsFor(
                            "org.eclipse.debug.ui.launchConfigurationTabGroups"))
                .filter(each -> each.getAttribute("type").equals("giveway.ui.simulation"))
                .findFirst()
                .orElseThrow()
                .createExecutableExtension("class");
    ILaunchConfigurationWorkingCopy configuration =
        DebugPlugin.getDefault()
            .getLaunchManager()
            .getLaunchConfigurationType("giveway.ui.simulation")
            .newInstance(null, "page");
    act(
        () -> {
          Shell shell = new Shell();
          group.createTabs(null, ILaunchManager.RUN_MODE);
          group.getTabs()[0].createControl(shell);
          group.getTabs()[0].initializeFrom(configuration);
          group.getTabs()[0].performApply(configuration);
          shell.dispose();
        });
    assertThat(configuration.getAttribute("giveway.ui.options", "")).isEqualTo("--force");
  }
}
