package giveway.ui.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import giveway.ui.Plugin;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Starts {@code giveway run} from the plug-in's own jar. Eclipse gives it a console and a stop. */
public final class SimulationLauncher extends LaunchConfigurationDelegate {
  static final String TYPE = "giveway.ui.simulation";

  /** The scenario's path in the workspace. */
  static final String FILE = "giveway.ui.file";

  static final String OPTIONS = "giveway.ui.options";

  /** Someone who runs infeasible priorities from the editor wants to see the deadlock. */
  static final String USUAL_OPTIONS = "--force";

  @Override
  public void launch(
      ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
      throws CoreException {
    String name = configuration.getAttribute(FILE, "");
    IResource file = ResourcesPlugin.getWorkspace().getRoot().findMember(name);
    if (file == null || !Plugin.isScenario(file) || file.getLocation() == null) {
      throw new CoreException(Status.error("There is no scenario " + name + " in the workspace."));
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-cp", classPath(), "giveway.cli.Main", "run"));
    command.add(file.getLocation().toOSString());
    command.addAll(
        List.of(DebugPlugin.parseArguments(configuration.getAttribute(OPTIONS, USUAL_OPTIONS))));
    launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, UTF_8.name());
    Process process =
        DebugPlugin.exec(command.toArray(String[]::new), file.getProject().getLocation().toFile());
    DebugPlugin.newProcess(launch, process, "giveway run " + file.getName());
  }

  /** Xtext needs EMF and two of Eclipse's own bundles even outside it. */
  private static String classPath() {
    return Stream.of(
            "giveway.ui",
            "org.eclipse.equinox.common",
            "org.eclipse.osgi",
            "org.eclipse.emf.common",
            "org.eclipse.emf.ecore",
            "org.eclipse.emf.ecore.xmi")
        .map(
            name ->
                FileLocator.getBundleFileLocation(Platform.getBundle(name)).orElseThrow().getPath())
        .collect(Collectors.joining(File.pathSeparator));
  }

  /** A simulation reads the .way file itself, so it need not wait for any Java to be built. */
  @Override
  public boolean buildForLaunch(
      ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
    return false;
  }
}
