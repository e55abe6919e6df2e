package giveway.ui.project;

import giveway.dsl.files.FileContext;
import giveway.dsl.generator.JavaText;
import giveway.dsl.generator.ScenarioClass;
import giveway.dsl.ide.WayServices;
import giveway.dsl.validation.Compilation;
import giveway.ui.Markers;
import giveway.ui.Plugin;
import giveway.ui.ScenarioFiles;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

/** Checks each scenario that is saved, or uses a file that is, and writes its Java class. */
public final class WayBuilder extends IncrementalProjectBuilder {
  @Override
  protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor)
      throws CoreException {
    IResourceDelta delta = kind == FULL_BUILD ? null : getDelta(getProject());
    GeneratedFiles generated = new GeneratedFiles(getProject());
    List<IFile> scenarios = ScenarioFiles.below(getProject());
    generated.removeOrphans(scenarios);
    List<IFile> changed = new ArrayList<>();
    Set<IProject> watched = new LinkedHashSet<>();
    for (IFile file : scenarios) {
      boolean stale = delta == null || delta.findMember(file.getProjectRelativePath()) != null;
      if (stale || Dependencies.existFor(file)) {
        Dependencies used = Dependencies.of(file, Plugin.read(file));
        used.projects().forEach(watched::add);
        stale = stale || used.haveChanged();
      }
      if (stale) {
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
    // Eclipse calls the builder again when one of these projects changes.
    watched.remove(getProject());
    return watched.toArray(IProject[]::new);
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
    Dependencies used = Dependencies.of(file, text);
    FileContext onDisk = ScenarioFiles.pathOf(file).map(FileContext::of).orElse(FileContext.NONE);
    Compilation compilation = WayServices.get().compile(text, onDisk);
    if (Plugin.unsavedText(file).isEmpty() && !used.differInItsEditor()) {
      Markers.set(file, text, compilation.diagnostics());
    }
    if (compilation.hasErrors()) {
      generated.keepLast(file);
    } else if (!compilation.isNamed()) {
      generated.withdraw(file);
    } else {
      generated.write(
          file, ScenarioClass.of(compilation.regions().orElseThrow().scenario(), packageOf(file)));
    }
    used.remember();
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
