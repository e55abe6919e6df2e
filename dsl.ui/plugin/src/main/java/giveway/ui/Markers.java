package giveway.ui;

import giveway.dsl.diagnostics.Diagnostic;
import giveway.dsl.diagnostics.Lines;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;

/**
 * The problem markers of a scenario. The builder and the editor both write these same markers, so a
 * problem is shown once, and the Problems view follows the text as it is typed.
 */
public final class Markers {
  public static final String TYPE = "giveway.ui.problem";

  /** The attribute that holds the code of the diagnostic. */
  public static final String CODE = "code";

  private Markers() {}

  public static void set(IFile file, String text, List<Diagnostic> diagnostics)
      throws CoreException {
    Lines lines = new Lines(text);
    List<Map<String, Object>> wanted =
        diagnostics.stream().map(each -> attributes(each, lines)).toList();
    file.getWorkspace()
        .run(
            monitor -> {
              if (!file.exists()) {
                return;
              }
              for (IMarker old : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
                old.delete();
              }
              for (Map<String, Object> attributes : wanted) {
                file.createMarker(TYPE, attributes);
              }
            },
            file,
            IWorkspace.AVOID_UPDATE,
            null);
  }

  /** What a marker says: one line, for one row of Problems. The editor's hover has the evidence. */
  public static String summary(Diagnostic diagnostic) {
    return diagnostic.message().lines().findFirst().orElse("");
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic, Lines lines) {
    return Map.of(
        CODE,
        diagnostic.code().id(),
        IMarker.MESSAGE,
        summary(diagnostic),
        IMarker.SEVERITY,
        diagnostic.code().isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
        IMarker.LINE_NUMBER,
        lines.line(diagnostic.range().start()),
        IMarker.CHAR_START,
        diagnostic.range().start(),
        IMarker.CHAR_END,
        diagnostic.range().end());
  }
}
