package giveway.importers.sumo;

import java.util.List;

/**
 * Takes the vehicles that the demand's files describe, in no order of time. A route is one that the
 * type may drive from end to end, or is empty if there is none.
 */
interface Departures {
  /**
   * How a vehicle sets off.
   *
   * @param lane negative if it is free to choose
   * @param speed infinite if it is as fast as may be
   * @param position where its front is on the first road, in metres of that road's stated length
   * @param arrival where it ends on the last road, likewise; infinite if at the end
   */
  record Start(int lane, double speed, double position, double arrival) {
    /** For a vehicle that drives its whole route. */
    Start(int lane, double speed) {
      this(lane, speed, 0, Double.POSITIVE_INFINITY);
    }
  }

  /** Adds a vehicle that departs at this time on SUMO's clock. */
  void addVehicle(VehicleType type, List<Network.Road> route, Start start, double time);

  /** Adds vehicles that depart at random between two times, at so many a second. */
  void addFlow(
      VehicleType type, List<Network.Road> route, Start start, double rate, double from, double to);
}
