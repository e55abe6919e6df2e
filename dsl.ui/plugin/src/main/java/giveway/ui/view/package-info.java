/** The view that shows the runtime's pictures beside the editor. */
@NullMarked
package giveway.ui.view;

import org.jspecify.annotations.NullMarked;
