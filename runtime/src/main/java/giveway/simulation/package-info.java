/**
 * Runs of the named robots under a control law, watched by a monitor that tests real footprints.
 */
@NullMarked
package giveway.simulation;

import org.jspecify.annotations.NullMarked;
