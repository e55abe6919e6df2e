/** Units of measure, and the dimensions that expressions are checked by. */
@NullMarked
package giveway.dsl.units;

import org.jspecify.annotations.NullMarked;
