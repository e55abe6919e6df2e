/** The checks of a whole scenario, and their messages. The editor and the commands show these. */
@NullMarked
package giveway.check;

import org.jspecify.annotations.NullMarked;
