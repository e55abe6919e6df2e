/** The one model of a plant's layout, which the reader of each format fills. It is not API. */
@NullMarked
package giveway.importers.layout;

import org.jspecify.annotations.NullMarked;
