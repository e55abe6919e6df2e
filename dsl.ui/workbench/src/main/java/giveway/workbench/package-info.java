/** What the workbench of {@code giveway ide} has beyond the plug-in. */
@NullMarked
package giveway.workbench;

import org.jspecify.annotations.NullMarked;
