package giveway.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import giveway.ui.Plugin;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** A new scenario that runs as it is. Its project gets the builder if it has none. */
public final class NewFileWizard extends BasicNewResourceWizard {
  @Override
  public void addPages() {
    setWindowTitle("New Giveway Scenario");
    WizardNewFileCreationPage page =
        new WizardNewFileCreationPage("file", getSelection()) {
          @Override
          protected InputStream getInitialContents() {
            String text =
                Projects.template("crossroads.way")
                    .replace("Crossroads", scenarioName(getFileName()));
            return new ByteArrayInputStream(text.getBytes(UTF_8));
          }
        };
    page.setTitle("Giveway Scenario");
    page.setDescription("A .way file that starts as a small crossroads.");
    page.setFileExtension("way");
    addPage(page);
  }

  /** Gives LoadingBay for loading-bay.way. */
  private static String scenarioName(String file) {
    String name =
        Stream.of(file.replaceAll("\\.way$", "").split("[^\\p{IsLatin}\\d]+", -1))
            .filter(word -> !word.isEmpty())
            .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
            .collect(Collectors.joining());
    return name.isEmpty() || Character.isDigit(name.charAt(0)) ? "Scenario" + name : name;
  }

  @Override
  public boolean performFinish() {
    IFile file = ((WizardNewFileCreationPage) getStartingPage()).createNewFile();
    if (file == null) {
      return false;
    }
    try {
      file.getWorkspace().run(monitor -> Projects.enable(file.getProject()), null);
      selectAndReveal(file);
      IDE.openEditor(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
    } catch (CoreException e) {
      Plugin.show("Cannot set up " + file.getName(), e);
    }
    return true;
  }
}
