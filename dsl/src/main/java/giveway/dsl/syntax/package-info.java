/** Lexing, and syntax errors in the user's words. */
@NullMarked
package giveway.dsl.syntax;

import org.jspecify.annotations.NullMarked;
