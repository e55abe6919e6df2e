package giveway.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import giveway.dsl.files.TextSource;
import giveway.dsl.files.UseLines;
import giveway.ui.OpenScenarios;
import giveway.ui.Plugin;
import giveway.ui.ScenarioFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;

/**
 * The files that a scenario uses, as they are on the disk. They may lie in other projects or
 * outside the workspace, so a change is told from their content and not from a resource delta.
 */
record Dependencies(IFile scenario, List<Path> files, String fingerprint) {
  private static final QualifiedName BUILT_WITH = new QualifiedName("giveway.ui", "uses");

  static Dependencies of(IFile scenario, String text) {
    List<Path> files =
        ScenarioFiles.pathOf(scenario)
            .map(path -> UseLines.closure(path, text, TextSource.DISK))
            .orElse(List.of());
    Hasher hash = Hashing.sha256().newHasher();
    files.forEach(
        file -> hash.putString(file + "\0" + TextSource.DISK.tryRead(file) + "\0", UTF_8));
    return new Dependencies(scenario, files, hash.hash().toString());
  }

  /** Whether a scenario used any file when it was last built. */
  static boolean existFor(IFile scenario) throws CoreException {
    return scenario.getPersistentProperty(BUILT_WITH) != null;
  }

  boolean haveChanged() throws CoreException {
    return !fingerprint.equals(scenario.getPersistentProperty(BUILT_WITH));
  }

  /** Notes that the scenario has been built with them. */
  void remember() throws CoreException {
    scenario.setPersistentProperty(BUILT_WITH, files.isEmpty() ? null : fingerprint);
  }

  /** Whether the scenario's editor sees one of them with changes that are not saved. */
  boolean differInItsEditor() {
    return ScenarioFiles.pathOf(scenario).filter(OpenScenarios::isOpen).isPresent()
        && inWorkspace().anyMatch(file -> Plugin.unsavedText(file).isPresent());
  }

  Stream<IProject> projects() {
    return inWorkspace().map(IFile::getProject);
  }

  private Stream<IFile> inWorkspace() {
    return files.stream().flatMap(file -> ScenarioFiles.at(file).stream());
  }
}
