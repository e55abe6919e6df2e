/** Editor services for the .way language, shared by every editor. */
@NullMarked
package giveway.dsl.ide;

import org.jspecify.annotations.NullMarked;
