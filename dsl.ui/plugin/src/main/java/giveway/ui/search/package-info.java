/** References in the Search view. */
@NullMarked
package giveway.ui.search;

import org.jspecify.annotations.NullMarked;
