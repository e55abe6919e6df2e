package giveway.ui.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import giveway.ui.Plugin;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.eclipse.jdt.launching.JavaRuntime;

/** Sets projects up so that generated code compiles and runs at once. */
public final class Projects {
  static final String GENERATED = "src-gen";

  private Projects() {}

  /** Makes a new, open project a Java project with the builder and the runtime. */
  public static void setUp(IProject project) throws CoreException {
    project.setDefaultCharset(UTF_8.name(), null);
    addNature(project, JavaCore.NATURE_ID);
    Plugin.createFolder(project.getFolder("src"));
    IJavaProject java = JavaCore.create(project);
    Map<String, String> options = new HashMap<>();
    JavaCore.setComplianceOptions(JavaCore.VERSION_17, options);
    java.setOptions(options);
    java.setRawClasspath(
        new IClasspathEntry[] {
          JavaCore.newSourceEntry(project.getFolder("src").getFullPath()),
          JavaRuntime.getDefaultJREContainerEntry()
        },
        project.getFolder("bin").getFullPath(),
        null);
    enable(project);
  }

  /** Adds the builder, and to a Java project the generated sources and the runtime. */
  public static void enable(IProject project) throws CoreException {
    if (project.hasNature(WayNature.ID)) {
      return;
    }
    addNature(project, WayNature.ID);
    if (project.hasNature(JavaCore.NATURE_ID)) {
      Plugin.createFolder(project.getFolder(GENERATED));
      IJavaProject java = JavaCore.create(project);
      List<IClasspathEntry> entries = new ArrayList<>(List.of(java.getRawClasspath()));
      IPath generated = project.getFolder(GENERATED).getFullPath();
      if (entries.stream().noneMatch(entry -> entry.getPath().isPrefixOf(generated))) {
        entries.add(JavaCore.newSourceEntry(generated));
      }
      if (entries.stream().noneMatch(entry -> entry.getPath().equals(RuntimeLibrary.PATH))) {
        entries.add(JavaCore.newContainerEntry(RuntimeLibrary.PATH));
      }
      java.setRawClasspath(entries.toArray(IClasspathEntry[]::new), null);
    }
  }

  private static void addNature(IProject project, String nature) throws CoreException {
    IProjectDescription description = project.getDescription();
    description.setNatureIds(
        Stream.concat(Stream.of(description.getNatureIds()), Stream.of(nature))
            .distinct()
            .toArray(String[]::new));
    project.setDescription(description, null);
  }

  static String template(String name) {
    try (InputStream in =
        requireNonNull(Projects.class.getResourceAsStream("/templates/" + name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
