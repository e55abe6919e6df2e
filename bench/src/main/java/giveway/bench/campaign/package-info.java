/** Random scenarios on round numbers and exact touches, run and held to Giveway's promises. */
@NullMarked
package giveway.bench.campaign;

import org.jspecify.annotations.NullMarked;
