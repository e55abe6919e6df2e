package giveway.ui.project;

import giveway.ui.Plugin;
import java.io.IOException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.core.ClasspathContainerInitializer;
import org.eclipse.jdt.core.IClasspathContainer;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.osgi.framework.FrameworkUtil;

/**
 * The runtime and its libraries on a build path, taken from the plug-in wherever it is installed.
 * The runtime has its sources attached, and with them its Javadoc.
 */
public final class RuntimeLibrary extends ClasspathContainerInitializer {
  static final IPath PATH = IPath.fromPortableString("giveway.ui.runtime");

  @Override
  public void initialize(IPath path, IJavaProject project) throws CoreException {
    List<IClasspathEntry> jars = new ArrayList<>();
    try {
      for (URL jar :
          Collections.list(
              FrameworkUtil.getBundle(getClass()).findEntries("lib", "*.jar", false))) {
        String name = IPath.fromPortableString(jar.getPath()).removeFileExtension().lastSegment();
        URL sources =
            FrameworkUtil.getBundle(getClass()).getEntry("sources/" + name + "-sources.jar");
        jars.add(
            JavaCore.newLibraryEntry(
                unpacked(jar), sources == null ? null : unpacked(sources), null));
      }
    } catch (IOException e) {
      throw Plugin.failure("Cannot unpack the Giveway runtime", e);
    }
    JavaCore.setClasspathContainer(
        path, new IJavaProject[] {project}, new IClasspathContainer[] {new Container(jars)}, null);
  }

  private static IPath unpacked(URL entry) throws IOException {
    return IPath.fromOSString(FileLocator.toFileURL(entry).getPath());
  }

  private record Container(List<IClasspathEntry> jars) implements IClasspathContainer {
    @Override
    public IClasspathEntry[] getClasspathEntries() {
      return jars.toArray(IClasspathEntry[]::new);
    }

    @Override
    public String getDescription() {
      return "Giveway Runtime";
    }

    @Override
    public int getKind() {
      return K_APPLICATION;
    }

    @Override
    public IPath getPath() {
      return PATH;
    }
  }
}
