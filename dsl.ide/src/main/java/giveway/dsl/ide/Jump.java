package giveway.dsl.ide;

import giveway.dsl.diagnostics.Range;

/** Where "go to definition" leads from a piece of the text in hand. That may be another file. */
public record Jump(Range from, Range to) {}
