/** The .way language in Xtext. The classes of this module serve Giveway's tools and are not API. */
@NullMarked
package giveway.dsl;

import org.jspecify.annotations.NullMarked;
