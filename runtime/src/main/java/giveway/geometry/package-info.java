/** Paths, shapes, and where a body stands at each position along a path. */
@NullMarked
package giveway.geometry;

import org.jspecify.annotations.NullMarked;
