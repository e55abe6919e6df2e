/** Reads XML, JSON and YAML within limits, and keeps the line of each value. It is not API. */
@NullMarked
package giveway.importers.input;

import org.jspecify.annotations.NullMarked;
