/** Priority graphs, and whether they can be kept: feasibility, safety margin and deadlock. */
@NullMarked
package giveway.priority;

import org.jspecify.annotations.NullMarked;
