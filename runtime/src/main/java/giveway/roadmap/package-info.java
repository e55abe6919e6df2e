/**
 * What is fixed about a layout for its fleets: the places where a robot of each model can stand,
 * the moves between them, the ground that those cover, and the homes that are in their way.
 */
@NullMarked
package giveway.roadmap;

import org.jspecify.annotations.NullMarked;
