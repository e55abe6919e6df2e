/** Simulated vehicles that know nothing but their model and their orders. It is no API. */
@NullMarked
package giveway.live.virtual;

import org.jspecify.annotations.NullMarked;
