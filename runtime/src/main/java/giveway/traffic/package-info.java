/**
 * Continuous traffic, in the three layers of Gregoire's thesis, chapter 7: a {@link
 * giveway.traffic.Controller} admits robots, each robot's {@link giveway.traffic.Sequencer} talks
 * to it and chooses among {@link giveway.traffic.Behaviour}s, and those set the acceleration.
 */
@NullMarked
package giveway.traffic;

import org.jspecify.annotations.NullMarked;
