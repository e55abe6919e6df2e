/** Reads the route graphs of Nav2. It is not API. */
@NullMarked
package giveway.importers.nav2;

import org.jspecify.annotations.NullMarked;
