/**
 * The read-only page that shows a server's floor in a browser on the same machine. It is no API.
 */
@NullMarked
package giveway.live.page;

import org.jspecify.annotations.NullMarked;
