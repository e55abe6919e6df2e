/** The Maven plug-in. */
@NullMarked
package giveway.maven;

import org.jspecify.annotations.NullMarked;
