package giveway.dsl.ide;

import giveway.dsl.diagnostics.Diagnostic;
import java.util.List;

/** A quick fix for a diagnostic. */
public record Fix(String title, Diagnostic diagnostic, List<Edit> edits) {}
