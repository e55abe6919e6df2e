/** Programs that use the classes that the build generates from median.way and rush-hour.way. */
@NullMarked
package giveway.examples;

import org.jspecify.annotations.NullMarked;
