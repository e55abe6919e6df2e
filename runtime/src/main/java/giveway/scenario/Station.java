package giveway.scenario;

import giveway.Require;
import java.util.Optional;

/** A point of a layout at which the robots of a fleet load and unload. */
public final class Station {
  private final String name;
  private final Waypoint point;
  private final double waitTime;
  private final Optional<String> id;

  private Station(String name, Waypoint point, double waitTime, Optional<String> id) {
    this.id = id;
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
    return new Station(
        name, point, Require.notNegative(waitTime, "The time of a wait") + 0.0, Optional.empty());
  }

  /** The same station with a name in another system, which several stations may share. */
  public Station withId(String foreignName) {
    return new Station(name, point, waitTime, Optional.of(ForeignIds.checked(foreignName)));
  }

  /** Its name in another system, if it has one. */
  public Optional<String> id() {
    return id;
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
