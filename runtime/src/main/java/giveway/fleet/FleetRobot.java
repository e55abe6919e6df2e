package giveway.fleet;

import giveway.scenario.Fleet;
import giveway.scenario.Waypoint;

/** A robot of a fleet, as a {@link Dispatcher} and a {@link Router} see it. */
public final class FleetRobot {
  final Worker worker;

  FleetRobot(Worker worker) {
    this.worker = worker;
  }

  /** The fleet's name and a number, such as "Lifts.2". */
  public String name() {
    return worker.home.robot();
  }

  /** The fleet that it belongs to. */
  public Fleet fleet() {
    return worker.home.fleet();
  }

  /** Where it rests. */
  public Waypoint home() {
    return worker.home.point();
  }

  /** The first point from which it is free to take another way. */
  public Waypoint nextPoint() {
    return worker.place.nextChoice();
  }

  @Override
  public String toString() {
    return name();
  }
}
