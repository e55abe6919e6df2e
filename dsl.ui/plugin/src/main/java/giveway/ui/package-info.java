/** The Eclipse plug-in: thin adapters over {@link giveway.dsl.ide.WayServices}. */
@NullMarked
package giveway.ui;

import org.jspecify.annotations.NullMarked;
