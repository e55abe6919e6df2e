package giveway.examples;

import static java.util.Objects.requireNonNull;

import giveway.region.Regions;
import giveway.simulation.Delays;
import giveway.simulation.RunResult;
import giveway.simulation.Simulator;
import giveway.traffic.Behaviour;
import giveway.traffic.Desk;
import giveway.traffic.Vehicle;
import java.util.List;
import java.util.Locale;

/** Adds a policy and a behaviour of its own to generated code. Neither can cause a collision. */
public final class BusesFirst {
  private static final double CROSSING = 175;

  private BusesFirst() {}

  public static void main(String[] args) {
    Regions regions = Regions.of(RushHour.scenario());
    Simulator simulator = Simulator.of(regions, RushHour.simulationControlled());
    print("standard", simulator.run());
    simulator.controller(standard -> BusesFirst::decide);
    print("buses first", simulator.run());
    simulator.behaviour(BusesFirst::mindPedestrians);
    print("with pedestrians", simulator.run());
  }

  /** Admits a robot that can cross freely, unless one on the buses' road is waiting to. */
  private static void decide(Desk desk) {
    for (Vehicle vehicle : desk.requests()) {
      boolean defers =
          !isOnTheBusRoad(vehicle)
              && desk.requests().stream()
                  .anyMatch(other -> isOnTheBusRoad(other) && desk.conflict(vehicle, other));
      if (!defers && desk.canCrossFreely(vehicle)) {
        desk.admit(vehicle);
      }
    }
  }

  private static boolean isOnTheBusRoad(Vehicle vehicle) {
    return List.of(RushHour.pathWest(), RushHour.pathEast()).contains(vehicle.robot().path());
  }

  /** For eight seconds of each minute, people cross the north exit. Those that still can, stop. */
  private static double mindPedestrians(Vehicle vehicle) {
    boolean walking =
        vehicle.time() % 60 < 8 && vehicle.robot().path().equals(RushHour.pathNorth());
    boolean mustBrakeNow = vehicle.position() < CROSSING && vehicle.stopPoint() > CROSSING - 3;
    return walking && mustBrakeNow ? Behaviour.BRAKE : Behaviour.NO_BOUND;
  }

  private static void print(String title, RunResult result) {
    Delays west = requireNonNull(result.traffic().orElseThrow().byPath().get(RushHour.pathWest()));
    System.out.printf(
        Locale.ROOT,
        "%s: delay %.2f s westbound, %.2f s overall; %d collisions%n",
        title,
        west.mean(),
        result.meanDelay(),
        result.collisions());
  }
}
