/** The editor: Eclipse's Generic Editor, with the language's services plugged in. */
@NullMarked
package giveway.ui.editor;

import org.jspecify.annotations.NullMarked;
