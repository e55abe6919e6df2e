/** Writes {@code .way} text, for the readers of every format. It is not API. */
@NullMarked
package giveway.importers.text;

import org.jspecify.annotations.NullMarked;
