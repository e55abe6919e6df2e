/** A program that uses a scenario of its own. */
@NullMarked
package warehouse;

import org.jspecify.annotations.NullMarked;
