/** Assembles Eclipse from plain Maven artifacts, and makes and installs the update site with p2. */
@NullMarked
package giveway.workbench.build;

import org.jspecify.annotations.NullMarked;
