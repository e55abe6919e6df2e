/**
 * Searches among priority graphs: all that are feasible, the best one, and the nearest that works.
 */
@NullMarked
package giveway.search;

import org.jspecify.annotations.NullMarked;
