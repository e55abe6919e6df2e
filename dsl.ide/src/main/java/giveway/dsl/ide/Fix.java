package giveway.dsl.ide;

import giveway.dsl.diagnostics.Diagnostic;
import java.util.List;

/** A quick fix for a diagnostic. Its edits are all for one file, which may be a used one. */
public record Fix(String title, Diagnostic diagnostic, List<Edit> edits) {}
