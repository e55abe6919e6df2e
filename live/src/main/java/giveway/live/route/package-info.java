/** A robot's moves as the nodes and edges that a vehicle drives. It is no API. */
@NullMarked
package giveway.live.route;

import org.jspecify.annotations.NullMarked;
