package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;

/** What a hover says, in plain text, and the range that it is about. */
public record Explanation(Range range, String text) {}
