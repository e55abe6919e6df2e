/** Scenarios in several files: where a text lives, and what its {@code use} lines lead to. */
@NullMarked
package giveway.dsl.files;

import org.jspecify.annotations.NullMarked;
