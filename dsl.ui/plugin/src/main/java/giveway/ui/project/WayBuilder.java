package giveway.ui.project;

import giveway.dsl.generator.JavaText;
import giveway.dsl.generator.ScenarioClass;
import giveway.dsl.ide.WayServices;
import giveway.dsl.validation.Compilation;
import giveway.ui.Markers;
import giveway.ui.Plugin;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.JavaCore;

/** Checks each scenario that is saved, and writes its Java class. */
public final class WayBuilder extends IncrementalProjectBuilder {
  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    GeneratedFiles generated = new GeneratedFiles(getProject());
    List<IFile> scenarios = scenarios();
    generated.removeOrphans(scenarios);
    List<IFile> changed = new ArrayList<>();
    for (IFile file : scenarios) {
      if (delta == null || delta.findMember(file.getProjectRelativePath()) != null) {
        changed.add(file);
        build(file, generated, monitor);
      }
    }
    // A class may have been deleted by hand, or its name may have become free.
    for (IFile file : scenarios) {
      if (generated.isOwed(file) && (changed.size() > 1 || !changed.contains(file))) {
        build(file, generated, monitor);
      }
    }
    return new IProject[0];
  }

  @Override
  protected void clean(IProgressMonitor monitor) throws CoreException {
    new GeneratedFiles(getProject()).removeOrphans(List.of());
    getProject().deleteMarkers(Markers.TYPE, false, IResource.DEPTH_INFINITE);
  }

  private void build(IFile file, GeneratedFiles generated, IProgressMonitor monitor)
      throws CoreException {
    if (monitor.isCanceled()) {
      throw new OperationCanceledException();
    }
    String text = Plugin.read(file);
    Compilation compilation = WayServices.get().compile(text);
    if (Plugin.unsavedText(file).isEmpty()) {
      Markers.set(file, text, compilation.diagnostics());
    }
    if (compilation.hasErrors()) {
      generated.keepLast(file);
    } else {
      generated.write(
          file, ScenarioClass.of(compilation.regions().orElseThrow().scenario(), packageOf(file)));
    }
  }

  /** All but the copies that Java's builder makes in its output folder. */
  private List<IFile> scenarios() throws CoreException {
    List<IFile> files = new ArrayList<>();
    getProject()
        .accept(
            resource -> {
              if (Plugin.isScenario(resource) && !resource.isDerived()) {
                files.add((IFile) resource);
              }
              return !resource.isDerived();
            });
    return files;
  }

  /**
   * The file's folder, below its Java source folder if it is in one, and else below the project.
   */
  private String packageOf(IFile file) throws CoreException {
    IPath folder = file.getParent().getFullPath();
    int root = 1;
    if (getProject().hasNature(JavaCore.NATURE_ID)) {
      for (IClasspathEntry entry : JavaCore.create(getProject()).getRawClasspath()) {
        if (entry.getEntryKind() == IClasspathEntry.CPE_SOURCE
            && entry.getPath().isPrefixOf(folder)) {
          root = Math.max(root, entry.getPath().segmentCount());
        }
      }
    }
    return Stream.of(folder.removeFirstSegments(root).segments())
        .map(JavaText::className)
        .collect(Collectors.joining("."));
  }
}
