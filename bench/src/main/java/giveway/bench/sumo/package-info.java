/** Giveway and SUMO side by side. Both run as processes, as users run them. */
@NullMarked
package giveway.bench.sumo;

import org.jspecify.annotations.NullMarked;
