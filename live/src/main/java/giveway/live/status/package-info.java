/** What a server tells people: its notices, and an overview of the floor. It is no API. */
@NullMarked
package giveway.live.status;

import org.jspecify.annotations.NullMarked;
