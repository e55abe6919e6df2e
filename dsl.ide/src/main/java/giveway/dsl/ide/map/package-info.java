/**
 * The map that an editor shows beside a text: what is on it, what the pointer does there, and which
 * edit of the text each gesture makes. It knows no toolkit.
 */
@NullMarked
package giveway.dsl.ide.map;

import org.jspecify.annotations.NullMarked;
