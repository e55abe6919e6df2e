/** Reads the buildings, nav graphs and fleet files of Open-RMF. It is not API. */
@NullMarked
package giveway.importers.rmf;

import org.jspecify.annotations.NullMarked;
