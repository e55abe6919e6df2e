package giveway.roadmap;

import giveway.Internal;
import giveway.scenario.Fleet;
import giveway.scenario.Waypoint;

/**
 * A robot of a fleet, as it stands at its home.
 *
 * @param number its place among all robots of the scenario's fleets
 * @param index its place in its own fleet
 */
@Internal
public record Home(int number, Fleet fleet, int index, Place place) {
  public String robot() {
    return fleet.robotName(index);
  }

  public Waypoint point() {
    return fleet.homes().get(index);
  }
}
