/**
 * The server of {@code giveway serve}: it joins the control room to a broker, a store, a page and
 * virtual vehicles. The command is its interface; nothing in this module is an API.
 */
@NullMarked
package giveway.live;

import org.jspecify.annotations.NullMarked;
