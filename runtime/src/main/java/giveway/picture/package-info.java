/** Pictures as SVG, and the page that plays a run. Reports and editors show the same ones. */
@NullMarked
package giveway.picture;

import org.jspecify.annotations.NullMarked;
