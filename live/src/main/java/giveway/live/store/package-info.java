/** What outlasts a server: its jobs, and all that it has promised to vehicles. It is no API. */
@NullMarked
package giveway.live.store;

import org.jspecify.annotations.NullMarked;
