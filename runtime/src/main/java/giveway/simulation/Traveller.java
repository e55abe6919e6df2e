package giveway.simulation;

import giveway.scenario.Simulation;
import giveway.traffic.Vehicle;

/**
 * A robot on the scene under a controller: what the controller sees of it, and how it has fared.
 */
final class Traveller extends Member {
  final Vehicle vehicle;
  boolean brakedInside;

  /** The stretch of its route that its body is on. */
  int stage;

  /** Its delay as it left the last junction. */
  double lost;

  Traveller(Vehicle vehicle, Simulation simulation) {
    super(vehicle.driver(), simulation, 0);
    this.vehicle = vehicle;
  }

  @Override
  boolean isLetIn() {
    return vehicle.isLetIn();
  }
}
