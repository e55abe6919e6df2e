/** Reads the plant models of openTCS. It is not API. */
@NullMarked
package giveway.importers.opentcs;

import org.jspecify.annotations.NullMarked;
