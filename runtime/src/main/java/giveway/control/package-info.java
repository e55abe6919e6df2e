/** Control laws: what each robot may do in the next step, given those that it gives way to. */
@NullMarked
package giveway.control;

import org.jspecify.annotations.NullMarked;
