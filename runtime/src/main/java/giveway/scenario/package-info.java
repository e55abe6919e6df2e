/**
 * What a scenario describes: models, robots, priorities and simulations. All of it is immutable. A
 * builder that is given a senseless value throws an {@link IllegalArgumentException} that says why.
 */
@NullMarked
package giveway.scenario;

import org.jspecify.annotations.NullMarked;
