/**
 * What is fixed about a layout under a controller: where robots can stand, and the stretches, lanes
 * and junctions between those places. All of it follows from geometry, whether the paths were
 * written out or run along links.
 */
@NullMarked
package giveway.network;

import org.jspecify.annotations.NullMarked;
