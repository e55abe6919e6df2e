package giveway.traffic;

import giveway.Internal;
import giveway.network.Route;

/**
 * A robot that has arrived, on the scene or waiting off it.
 *
 * @param step the step at which it would have entered an empty scene
 * @param speed the speed at which it would have
 */
@Internal
public record Arrival(Route route, long step, double speed) {}
