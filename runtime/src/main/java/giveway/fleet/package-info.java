/**
 * Coordinates fleets: who takes which job, by which way, and in which order robots use the ground,
 * so that every job gets done. It knows nothing of the simulator. {@link giveway.fleet.Dispatcher}
 * and {@link giveway.fleet.Router} can be replaced.
 */
@NullMarked
package giveway.fleet;

import org.jspecify.annotations.NullMarked;
