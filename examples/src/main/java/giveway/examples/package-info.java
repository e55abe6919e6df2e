/** A program that uses the class that the build generates from median.way. */
@NullMarked
package giveway.examples;

import org.jspecify.annotations.NullMarked;
