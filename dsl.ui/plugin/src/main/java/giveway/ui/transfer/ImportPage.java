package giveway.ui.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import giveway.importers.Note;
import giveway.ui.Plugin;
import giveway.ui.ScenarioFiles;
import giveway.ui.project.Projects;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.dialogs.SaveAsDialog;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.jspecify.annotations.Nullable;

/** Asks for a file of any format that {@code giveway import} knows, and opens the scenario. */
final class ImportPage extends TransferPage {
  private record Fields(
      Text input,
      Text output,
      Button replace,
      Text fleets,
      Text routes,
      Text junctions,
      Text begin,
      Text end) {}

  private final IWorkbenchWindow window;
  private final Optional<IResource> selected;
  private @Nullable Fields fields;

  /** The scenario follows the name of the input until the user gives it another. */
  private String proposed = "";

  ImportPage(IWorkbenchWindow window, Optional<IResource> selected) {
    super(
        "Import a Layout",
        "An openTCS, LIF, Open-RMF, Nav2 or SUMO file. Its content tells which.");
    this.window = window;
    this.selected = selected;
  }

  @Override
  public void createControl(Composite parent) {
    Form form = Form.in(parent, this::validate);
    Text input = form.files("&File:", "", SWT.OPEN);
    Text output = form.field("&Scenario:", "project/scenarios/plant.way", this::chooseScenario);
    Button replace = form.check("&Replace files that exist");
    Text fleets =
        form.group("Open-RMF")
            .files(
                "F&leet files:",
                "Footprints and limits; with ; between several",
                SWT.OPEN | SWT.MULTI);
    Form sumo = form.group("SUMO");
    fields =
        new Fields(
            input,
            output,
            replace,
            fleets,
            sumo.files("R&outes:", "Besides those of a configuration", SWT.OPEN | SWT.MULTI),
            sumo.field("&Junctions:", "Ids with ; between them; empty for the whole network"),
            sumo.field("Be&gin:", "In seconds on SUMO's clock"),
            sumo.field("&End:", "In seconds on SUMO's clock"));
    input.addModifyListener(event -> propose());
    selected
        .filter(each -> each instanceof IFile && !Plugin.isScenario(each))
        .flatMap(ScenarioFiles::pathOf)
        .ifPresent(path -> input.setText(path.toString()));
    show(form);
  }

  private Fields fields() {
    return requireNonNull(fields);
  }

  private void propose() {
    Optional<IContainer> folder =
        selected.map(each -> each instanceof IContainer container ? container : each.getParent());
    if (folder.isPresent() && fields().output.getText().equals(proposed)) {
      String name =
          fields()
              .input
              .getText()
              .replaceFirst(".*[/\\\\]", "")
              .replaceFirst("(\\.(building|nav|net|lif))?\\.[^.]*(\\.gz)?$", "");
      proposed = folder.get().getFullPath().makeRelative() + "/" + name + ".way";
      fields().output.setText(proposed);
    }
  }

  private Optional<String> chooseScenario(String before) {
    SaveAsDialog dialog = new SaveAsDialog(getShell());
    try {
      dialog.setOriginalFile(scenarioAt(before));
    } catch (Refusal notYetValid) {
      dialog.setOriginalName("plant.way");
    }
    dialog.open();
    return Optional.ofNullable(dialog.getResult()).map(path -> path.makeRelative().toString());
  }

  @Override
  void check() {
    request();
  }

  private ImportRequest request() {
    Fields given = fields();
    if (given.input.getText().isBlank()) {
      throw new Refusal("Choose the file to import.");
    }
    return new ImportRequest(
        readable(given.input.getText().strip()),
        files(given.fleets),
        new ImportRequest.Sumo(
            files(given.routes),
            Form.items(given.junctions.getText()),
            seconds(given.begin),
            seconds(given.end)),
        ScenarioFiles.pathOf(scenarioAt(given.output.getText())).orElseThrow(),
        given.replace.getSelection());
  }

  private static List<Path> files(Text field) {
    return Form.items(field.getText()).stream().map(ImportPage::readable).toList();
  }

  private static Path readable(String name) {
    Path file = Path.of(name);
    if (!Files.isReadable(file) || Files.isDirectory(file)) {
      throw new Refusal("There is no file " + name + " to read.");
    }
    return file;
  }

  private static Optional<Duration> seconds(Text field) {
    String text = field.getText().strip();
    if (!text.matches("(\\d{1,9}(\\.\\d+)?)?")) {
      throw new Refusal("'" + text + "' is not a number of seconds, such as 25200.");
    }
    return Optional.of(text)
        .filter(each -> !each.isEmpty())
        .map(each -> Duration.ofMillis(Math.round(Double.parseDouble(each) * 1000)));
  }

  @Override
  boolean transfer() throws CoreException {
    IFile scenario = scenarioAt(fields().output.getText());
    requireSaved(scenario);
    Optional<ImportRequest.Result> result = withProgress(ImportRequest.STEPS, request());
    if (result.isEmpty()) {
      return false;
    }
    scenario.getWorkspace().run(monitor -> write(result.get(), scenario), null);
    BasicNewResourceWizard.selectAndReveal(scenario, window);
    IDE.openEditor(window.getActivePage(), scenario);
    List<String> news = new ArrayList<>(result.get().notes().stream().map(Note::text).toList());
    if (result.get().text().isEmpty()) {
      news.add(
          0,
          "The layout is new. "
              + scenario.getName()
              + " is left as it is, since you have changed its simulation Traffic. To get the new demand too, rename that one and import again.\n");
    }
    if (!news.isEmpty()) {
      MessageDialog.openInformation(getShell(), "Imported", String.join("\n", news));
    }
    return true;
  }

  private static void write(ImportRequest.Result result, IFile scenario) throws CoreException {
    Map<IFile, String> texts = new LinkedHashMap<>();
    result
        .layout()
        .ifPresent(
            layout ->
                texts.put(
                    scenario.getParent().getFile(IPath.fromOSString(layout.name())),
                    layout.text()));
    result.text().ifPresent(text -> texts.put(scenario, text));
    texts.keySet().forEach(ImportPage::requireSaved);
    scenario.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
    for (Map.Entry<IFile, String> each : texts.entrySet()) {
      Plugin.write(each.getKey(), each.getValue());
      if (!each.getKey().getCharset().equals(UTF_8.name())) {
        each.getKey().setCharset(UTF_8.name(), null);
      }
    }
    Projects.enable(scenario.getProject());
  }

  private static void requireSaved(IFile file) {
    if (Plugin.unsavedText(file).isPresent()) {
      throw new Refusal(
          file.getName() + " has changes that are not saved. Save or close it first.");
    }
  }
}
