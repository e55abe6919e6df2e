/** The language server: {@link giveway.dsl.ide.WayServices} behind the Language Server Protocol. */
@NullMarked
package giveway.dsl.ide.lsp;

import org.jspecify.annotations.NullMarked;
