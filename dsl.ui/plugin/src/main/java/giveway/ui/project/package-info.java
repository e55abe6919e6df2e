/** Projects: their set-up, their wizards, and the builder that writes Java on save. */
@NullMarked
package giveway.ui.project;

import org.jspecify.annotations.NullMarked;
