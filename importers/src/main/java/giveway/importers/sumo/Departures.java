package giveway.importers.sumo;

import java.util.List;

/** Takes the vehicles that the demand's files describe. An empty route means that there is none. */
interface Departures {
  /**
   * How a vehicle sets off.
   *
   * @param lane negative if it is free to choose
   * @param speed infinite if it is as fast as may be
   */
  record Start(int lane, double speed) {}

  /** Adds a vehicle that departs at this time on SUMO's clock. */
  void addVehicle(VehicleType type, List<Network.Road> route, Start start, double time);

  /** Adds vehicles that depart at random between two times, at so many a second. */
  void addFlow(
      VehicleType type, List<Network.Road> route, Start start, double rate, double from, double to);
}
