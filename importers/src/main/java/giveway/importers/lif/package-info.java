/**
 * VDMA's Layout Interchange Format. {@link giveway.importers.lif.LifExport} writes it, and {@link
 * giveway.importers.plant.PlantFile} is the entry point for reading it.
 */
@NullMarked
package giveway.importers.lif;

import org.jspecify.annotations.NullMarked;
