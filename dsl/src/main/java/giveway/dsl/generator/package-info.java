/** Prints a runtime scenario as Java: the builder calls that a person would write. */
@NullMarked
package giveway.dsl.generator;

import org.jspecify.annotations.NullMarked;
