package giveway.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;

/** Ties the paths that {@code use} lines lead to, to the files of the workspace. */
public final class ScenarioFiles {
  private ScenarioFiles() {}

  /** Nothing for a resource that is not on a local disk. */
  public static Optional<Path> pathOf(IResource resource) {
    return Optional.ofNullable(resource.getLocation()).map(location -> location.toFile().toPath());
  }

  public static Optional<Path> pathOf(IEditorInput input) {
    IFile file = input.getAdapter(IFile.class);
    if (file != null) {
      return pathOf(file);
    }
    return input instanceof IURIEditorInput outside && "file".equals(outside.getURI().getScheme())
        ? Optional.of(Path.of(outside.getURI()))
        : Optional.empty();
  }

  /** The files of the workspace that are at a path, or would be if it existed. */
  public static List<IFile> at(Path path) {
    return List.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()));
  }

  /** The scenarios below a resource, but for the copies that Java's builder makes. */
  public static List<IFile> below(IContainer container) throws CoreException {
    List<IFile> files = new ArrayList<>();
    container.accept(
        resource -> {
          if (Plugin.isScenario(resource) && !resource.isDerived()) {
            files.add((IFile) resource);
          }
          return !resource.isDerived();
        });
    return files;
  }
}
