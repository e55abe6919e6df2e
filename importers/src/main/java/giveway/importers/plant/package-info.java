/**
 * Makes a scenario of a fleet manager's layout. {@link giveway.importers.plant.PlantFile} is the
 * entry point.
 */
@NullMarked
package giveway.importers.plant;

import org.jspecify.annotations.NullMarked;
