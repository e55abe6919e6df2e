/**
 * Makes scenarios of other tools' files. Each format has a package with one entry point, such as
 * {@link giveway.importers.sumo.SumoNetwork}, and all give an {@link giveway.importers.Imported}.
 */
@NullMarked
package giveway.importers;

import org.jspecify.annotations.NullMarked;
