/**
 * Obstacle regions: the pairs of positions at which two robots overlap, as zones and frontiers. A
 * region is never too small; docs/method.md says by how much it can be too large.
 */
@NullMarked
package giveway.region;

import org.jspecify.annotations.NullMarked;
