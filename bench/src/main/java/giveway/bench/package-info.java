/** JMH benchmarks. docs/performance.md has the figures. */
@NullMarked
package giveway.bench;

import org.jspecify.annotations.NullMarked;
