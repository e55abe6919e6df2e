/** Results as text and as traces. */
@NullMarked
package giveway.report;

import org.jspecify.annotations.NullMarked;
