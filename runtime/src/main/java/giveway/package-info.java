/** Units and argument checks that every other package uses. All quantities are in SI units. */
@NullMarked
package giveway;

import org.jspecify.annotations.NullMarked;
