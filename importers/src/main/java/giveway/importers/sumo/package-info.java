/** Turns a junction of a SUMO network, and its demand, into a scenario. */
@NullMarked
package giveway.importers.sumo;

import org.jspecify.annotations.NullMarked;
