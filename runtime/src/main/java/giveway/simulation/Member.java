package giveway.simulation;

import giveway.scenario.Simulation;
import giveway.traffic.Vehicle;
import org.jspecify.annotations.Nullable;

/** A robot of traffic that is on the scene: what the controller sees of it, and its body. */
final class Member {
  final Vehicle vehicle;
  final Plant plant;

  /** Null if the simulation has no surprise stops. */
  final @Nullable Surprises surprises;

  boolean brakedInside;

  Member(Vehicle vehicle, Simulation simulation) {
    this.vehicle = vehicle;
    plant = new Plant(vehicle.driver(), simulation, 0);
    boolean calm = simulation.brakes().isEmpty() && simulation.randomBraking().isEmpty();
    surprises = calm ? null : new Surprises(simulation, vehicle.robot());
  }
}
