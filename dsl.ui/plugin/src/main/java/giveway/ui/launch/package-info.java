/** Run As &gt; Giveway Simulation: the run command, in a process of its own. */
@NullMarked
package giveway.ui.launch;

import org.jspecify.annotations.NullMarked;
