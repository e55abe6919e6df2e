/** Many runs of one scenario: over seeds and values, on all cores, with a log that survives. */
@NullMarked
package giveway.sweep;

import org.jspecify.annotations.NullMarked;
