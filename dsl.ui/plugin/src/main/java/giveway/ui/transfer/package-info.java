/** The wizards under File > Import and File > Export. */
@NullMarked
package giveway.ui.transfer;

import org.jspecify.annotations.NullMarked;
