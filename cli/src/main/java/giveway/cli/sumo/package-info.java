/** Turns a junction of a SUMO network, and its demand, into a scenario. */
@NullMarked
package giveway.cli.sumo;

import org.jspecify.annotations.NullMarked;
