/**
 * The one translation from syntax to a runtime scenario. Validation, commands and generator use it.
 */
@NullMarked
package giveway.dsl.translation;

import org.jspecify.annotations.NullMarked;
