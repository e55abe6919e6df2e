package giveway.fleet;

import giveway.scenario.Leg;
import java.util.List;

/**
 * Chooses a robot's way to its next station, or home. Whatever it answers, robots neither collide
 * nor lock up: a way that the robot cannot take is replaced by the quickest, and counted in the
 * result.
 */
@FunctionalInterface
public interface Router {
  /** The legs, in order, from the request's first point to its second. */
  List<Leg> route(RouteRequest request);

  /** The quickest way for the robot's model, with its turns and reversing, and with congestion. */
  static Router quickest() {
    return RouteRequest::quickest;
  }
}
