package giveway.workbench.inside;

import static giveway.workbench.inside.Bench.act;
import static giveway.workbench.inside.Bench.ui;
import static giveway.workbench.inside.Bench.until;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.ProgressMonitorPart;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The wizards under File > Import and File > Export. */
class TransferCases {
  private static final Path EXAMPLES = Path.of(System.getProperty("giveway.examples"));

  private static IProject project;

  @BeforeAll
  static void makeAPlainProject() throws Exception {
    project = Bench.project("imports");
    project.create(null);
    project.open(null);
    project.setDefaultCharset("UTF-8", null);
  }

  @AfterEach
  void closeAll() {
    act(
        () ->
            Bench.shells()
                .filter(shell -> shell.getData() instanceof WizardDialog)
                .forEach(Shell::close));
    act(() -> Bench.page().closeAllEditors(false));
  }

  private static WizardDialog open(IWizardRegistry registry, String id, Object selected) {
    IWorkbenchWizard wizard = ui(() -> registry.findWizard(id).createWizard());
    act(() -> wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selected)));
    WizardDialog dialog = ui(() -> new WizardDialog(Bench.window().getShell(), wizard));
    Display.getDefault().asyncExec(dialog::open);
    until(
        "the wizard has the keys",
        () ->
            dialog.getShell() != null
                && dialog.getShell().equals(Display.getDefault().getActiveShell()));
    return dialog;
  }

  private static WizardDialog openImport(Path file) {
    WizardDialog dialog =
        open(PlatformUI.getWorkbench().getImportWizardRegistry(), "giveway.ui.import", project);
    act(() -> Bench.controls(dialog.getShell(), Text.class).get(0).setText(file.toString()));
    return dialog;
  }

  private static void finish(WizardDialog dialog) {
    Button finish = ui(() -> dialog.getShell().getDefaultButton());
    until("it can finish", finish::isEnabled);
    Display.getDefault().asyncExec(() -> finish.notifyListeners(SWT.Selection, new Event()));
  }

  private static void untilClosed(WizardDialog dialog) {
    until("the wizard has closed", () -> dialog.getShell() == null);
  }

  /** Waits for a message with this title and this text in it, and closes it. */
  private static void acknowledge(String title, String text) {
    until(
        "it says '" + text + "'",
        () ->
            Bench.shells()
                .filter(shell -> shell.getText().equals(title))
                .flatMap(shell -> Bench.controls(shell, Label.class).stream())
                .anyMatch(label -> label.getText().contains(text)));
    act(() -> Bench.shells().filter(shell -> shell.getText().equals(title)).forEach(Shell::close));
  }

  private static void untilRefused(WizardDialog dialog, String cause) {
    until(
        "it says '" + cause + "'",
        () ->
            dialog.getErrorMessage() != null
                && Bench.controls(dialog.getShell(), Text.class).stream()
                    .anyMatch(text -> text.isVisible() && text.getText().contains(cause)));
  }

  @Test
  void aPlantIsImportedByKeysAndExportedAgain() throws Exception {
    Path sample =
        Files.copy(
            EXAMPLES.resolve("plants/depot.lif.json"),
            Files.createTempDirectory("in").resolve("depot.json"));
    WizardDialog dialog =
        open(PlatformUI.getWorkbench().getImportWizardRegistry(), "giveway.ui.import", project);
    Hands.type(sample + "\n");
    untilClosed(dialog);
    IFile plant = project.getFile("depot.way");
    assertThat(Bench.read(plant))
        .contains("dead end, with a way in and none out (Gate)", "scenario Depot");
    assertThat(ui(() -> Bench.page().getActiveEditor().getTitle())).isEqualTo("depot.way");
    until("it is built", () -> project.getFile("src-gen/Depot.java").exists());
    assertThat(Bench.problems(plant)).isEmpty();

    WizardDialog export =
        open(PlatformUI.getWorkbench().getExportWizardRegistry(), "giveway.ui.export", plant);
    finish(export);
    acknowledge("Exported", "1 simulation: left out");
    untilClosed(export);
    assertThat(project.getFile("depot.lif.json").exists()).isTrue();
    assertThat(Bench.read(project.getFile("depot.lif.json"))).contains("\"edgeId\": \"M1-R1\"");
  }

  @Test
  void aDistrictOfSumoReplacesAFileOnlyOnRequest() throws Exception {
    IFile mine = project.getFile("market.way");
    Bench.write(mine, "// mine");
    WizardDialog dialog = openImport(EXAMPLES.resolve("sumo/market.sumocfg"));
    finish(dialog);
    untilRefused(dialog, "market.way exists. Tick 'Replace'");
    assertThat(Bench.read(mine)).isEqualTo("// mine");
    act(
        () ->
            Bench.controls(dialog.getShell(), Button.class).stream()
                .filter(each -> each.getText().contains("Replace"))
                .forEach(each -> each.setSelection(true)));
    finish(dialog);
    acknowledge("Imported", "1 signal plan: left out");
    untilClosed(dialog);
    assertThat(Bench.read(mine)).contains("use \"market-layout.way\"", "simulation Traffic");
    assertThat(Bench.read(project.getFile("market-layout.way"))).contains("link ");
  }

  @Test
  void damagedInputIsExplainedOnThePage() throws Exception {
    WizardDialog dialog =
        openImport(
            Files.writeString(
                Files.createTempDirectory("in").resolve("cut.json"), "{\"layouts\":\n["));
    finish(dialog);
    untilRefused(dialog, "cut.json:2: The JSON is damaged");
    assertThat(project.getFile("cut.way").exists()).isFalse();
  }

  /** The input is a pipe that stays empty, so the import cannot end before the click. */
  @Test
  void aClickCancelsAnImportAndNothingIsWritten() throws Exception {
    assumeTrue(System.getProperty("os.name").equals("Linux"), "needs mkfifo");
    Path pipe = Files.createTempDirectory("in").resolve("slow.json");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    WizardDialog dialog = openImport(pipe);
    finish(dialog);
    try (OutputStream writer = Files.newOutputStream(pipe)) {
      writer.flush();
      ProgressMonitorPart progress =
          ui(() -> Bench.controls(dialog.getShell(), ProgressMonitorPart.class).get(0));
      until(
          "it shows its step",
          () ->
              Bench.controls(progress, Label.class).stream()
                  .anyMatch(label -> label.getText().contains("Reading slow.json")));
      ToolBar stop = ui(() -> Bench.controls(progress, ToolBar.class).get(0));
      Point middle = ui(() -> stop.toDisplay(stop.getSize().x / 2, stop.getSize().y / 2));
      Hands.click(middle.x, middle.y);
      until(
          "it has stopped",
          () -> String.valueOf(dialog.getCurrentPage().getMessage()).startsWith("Cancelled"));
    }
    assertThat(project.getFile("slow.way").getLocation().toFile()).doesNotExist();
  }
}
