package giveway.importers.sumo;

import java.util.List;

/**
 * Where a trip begins, passes or ends: on whichever of these roads is reached soonest.
 *
 * @param position how far along the road, in metres; NaN if that does not matter
 */
record Waypoint(List<Network.Road> roads, double position) {
  static Waypoint on(List<Network.Road> roads) {
    return new Waypoint(roads, Double.NaN);
  }

  Waypoint at(double other) {
    return new Waypoint(roads, other);
  }
}
