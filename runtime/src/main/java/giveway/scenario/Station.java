package giveway.scenario;

import giveway.Require;

/** A point of a layout at which the robots of a fleet load and unload. */
public final class Station {
  private final String name;
  private final Waypoint point;
  private final double waitTime;

  private Station(String name, Waypoint point, double waitTime) {
    this.name = name;
    this.point = point;
    this.waitTime = waitTime;
  }

  /** A station at which loading and unloading take no time. */
  public static Station at(String name, Waypoint point) {
    return at(name, point, 0);
  }

  /** A station at which each takes so many seconds. */
  public static Station at(String name, Waypoint point, double waitTime) {
    return new Station(name, point, Require.notNegative(waitTime, "The time of a wait") + 0.0);
  }

  /** The name that it was built with. */
  public String name() {
    return name;
  }

  /** Where a robot stands at it. */
  public Waypoint point() {
    return point;
  }

  /** The seconds that it takes to load or to unload. */
  public double waitTime() {
    return waitTime;
  }

  @Override
  public String toString() {
    return name;
  }
}
