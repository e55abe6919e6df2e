/**
 * Backtracking over the orders of zones, which the searches build on, and which gives a controller
 * its last resort.
 */
@NullMarked
package giveway.ordering;

import org.jspecify.annotations.NullMarked;
