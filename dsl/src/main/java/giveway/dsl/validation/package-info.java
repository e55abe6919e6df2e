/**
 * From a parsed file to its diagnostics: syntax first, then translation, then the whole scenario.
 */
@NullMarked
package giveway.dsl.validation;

import org.jspecify.annotations.NullMarked;
