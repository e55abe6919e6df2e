/**
 * Drives vehicles by the fleet coordinator. It takes messages and the time, and gives messages, all
 * on one thread; it knows no broker. It is no API.
 */
@NullMarked
package giveway.live.control;

import org.jspecify.annotations.NullMarked;
