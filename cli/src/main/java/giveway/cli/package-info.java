/** The giveway command. Its options and output are API; its classes are not. */
@NullMarked
package giveway.cli;

import org.jspecify.annotations.NullMarked;
