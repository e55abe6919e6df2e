package giveway.ui.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import giveway.WholeFile;
import giveway.dsl.ide.WayServices;
import giveway.dsl.validation.Compilation;
import giveway.importers.Note;
import giveway.importers.lif.LifExport;
import giveway.ui.OpenScenarios;
import giveway.ui.Plugin;
import giveway.ui.ScenarioFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;
import org.jspecify.annotations.Nullable;

/** Writes a scenario's layout as LIF, from its text as it stands, saved or not. */
final class ExportPage extends TransferPage {
  private static final int STEPS = 2;

  private record Fields(Text scenario, Text output, Button replace, Button force) {}

  private final Optional<IResource> selected;
  private @Nullable Fields fields;

  ExportPage(Optional<IResource> selected) {
    super(
        "Export a Layout",
        "Write a scenario's points, links and stations as LIF, for a fleet manager.");
    this.selected = selected;
  }

  @Override
  public void createControl(Composite parent) {
    Form form = Form.in(parent, this::validate);
    fields =
        new Fields(
            form.field("&Scenario:", "project/scenarios/plant.way", this::chooseScenario),
            form.files("&LIF file:", "", SWT.SAVE),
            form.check("&Replace the file if it exists"),
            form.check("Export &although a way is missing or blocked"));
    selected
        .filter(Plugin::isScenario)
        .ifPresent(
            file -> {
              fields().scenario.setText(file.getFullPath().makeRelative().toString());
              ScenarioFiles.pathOf(file)
                  .ifPresent(
                      path ->
                          fields()
                              .output
                              .setText(path.toString().replaceFirst("way$", "lif.json")));
            });
    show(form);
  }

  private Fields fields() {
    return requireNonNull(fields);
  }

  private Optional<String> chooseScenario(String before) {
    FilteredResourcesSelectionDialog dialog =
        new FilteredResourcesSelectionDialog(
            getShell(), false, ResourcesPlugin.getWorkspace().getRoot(), IResource.FILE);
    dialog.setInitialPattern(before.isEmpty() ? "*.way" : before.replaceFirst(".*/", ""));
    dialog.open();
    return dialog.getFirstResult() instanceof IFile file
        ? Optional.of(file.getFullPath().makeRelative().toString())
        : Optional.empty();
  }

  private Path output() {
    return Path.of(fields().output.getText().strip());
  }

  @Override
  void check() {
    IFile scenario = scenarioAt(fields().scenario.getText());
    if (!scenario.exists()) {
      throw new Refusal("There is no scenario " + scenario.getFullPath() + ".");
    }
    if (!output().isAbsolute()
        || Files.isDirectory(output())
        || output().toString().toLowerCase(Locale.ROOT).endsWith(".way")) {
      throw new Refusal("Give the whole path of a JSON file to write.");
    }
    if (Files.exists(output()) && !fields().replace.getSelection()) {
      throw new Refusal(
          output().getFileName() + " exists. Tick 'Replace', or choose another name.");
    }
  }

  @Override
  boolean transfer() throws CoreException, IOException {
    IFile scenario = scenarioAt(fields().scenario.getText());
    Optional<String> unsaved = Plugin.unsavedText(scenario);
    String text = unsaved.isPresent() ? unsaved.get() : Plugin.read(scenario);
    boolean force = fields().force.getSelection();
    Optional<LifExport> export = withProgress(STEPS, step -> export(scenario, text, force, step));
    if (export.isEmpty()) {
      return false;
    }
    WholeFile.write(output(), UTF_8, out -> out.append(export.get().text()));
    for (IFile inWorkspace : ScenarioFiles.at(output())) {
      inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
    }
    if (!export.get().notes().isEmpty()) {
      MessageDialog.openInformation(
          getShell(),
          "Exported",
          export.get().notes().stream()
              .map(Note::text)
              .collect(Collectors.joining("\n", output().getFileName() + " is written.\n\n", "")));
    }
    return true;
  }

  private static LifExport export(IFile file, String text, boolean force, Consumer<String> step) {
    step.accept("Checking " + file.getName());
    Compilation compilation =
        WayServices.get().compile(text, OpenScenarios.contextOf(ScenarioFiles.pathOf(file)));
    if (force ? compilation.regions().isEmpty() : compilation.hasErrors()) {
      throw new Refusal(
          file.getName()
              + " has errors. "
              + compilation.diagnostics().stream()
                  .filter(each -> each.code().isError())
                  .findFirst()
                  .orElseThrow()
                  .message());
    }
    step.accept("Writing the layout");
    return LifExport.of(compilation.regions().orElseThrow().scenario(), Instant.now());
  }
}
