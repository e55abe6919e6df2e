package giveway.workbench.inside;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/** Runs the cases once the workbench is up, writes each one's failure or nothing, and quits. */
public final class CaseRunner implements IStartup, TestExecutionListener {
  private final Properties failures = new Properties();

  @Override
  public void earlyStartup() {
    Thread thread = new Thread(this::run, "Giveway tests");
    thread.setContextClassLoader(CaseRunner.class.getClassLoader());
    thread.start();
  }

  private void run() {
    try {
      Bench.until("the examples are open", () -> Bench.page().getActiveEditor() != null);
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(
                      DiscoverySelectors.selectClass(ProjectCases.class),
                      DiscoverySelectors.selectClass(TransferCases.class),
                      DiscoverySelectors.selectClass(EditorCases.class),
                      DiscoverySelectors.selectClass(KeyboardCases.class),
                      DiscoverySelectors.selectClass(LaunchCases.class),
                      DiscoverySelectors.selectClass(LayoutCases.class),
                      DiscoverySelectors.selectClass(MapCases.class),
                      DiscoverySelectors.selectClass(ViewCases.class))
                  .filters(chosenCases())
                  .build(),
              this);
      try (Writer out = Files.newBufferedWriter(Path.of(System.getProperty("giveway.results")))) {
        failures.store(out, "");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      Bench.ui(() -> Bench.page().closeAllEditors(false));
      Display.getDefault().asyncExec(() -> PlatformUI.getWorkbench().close());
    }
  }

  private static PostDiscoveryFilter chosenCases() {
    Pattern only = Pattern.compile(System.getProperty("giveway.cases", ""));
    return test -> FilterResult.includedIf(only.matcher(test.getUniqueId().toString()).find());
  }

  @Override
  public void executionFinished(TestIdentifier test, TestExecutionResult result) {
    StringWriter trace = new StringWriter();
    result
        .getThrowable()
        .filter(failure -> result.getStatus() == TestExecutionResult.Status.FAILED)
        .ifPresent(failure -> failure.printStackTrace(new PrintWriter(trace)));
    if (test.isTest() || result.getThrowable().isPresent()) {
      failures.setProperty(
          test.getDisplayName(),
          trace.toString().lines().limit(25).collect(Collectors.joining("\n")));
    }
  }
}
