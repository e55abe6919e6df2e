/** Errors and warnings, tied to ranges of the source text. */
@NullMarked
package giveway.dsl.diagnostics;

import org.jspecify.annotations.NullMarked;
