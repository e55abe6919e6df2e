package giveway.fleet;

import giveway.Internal;
import giveway.scenario.Fleet;
import giveway.scenario.Station;

/** A load to carry from one station to another, or one call of a tour. */
public final class Job {
  private final long number;
  private final Fleet fleet;
  private final Station origin;
  private final Station destination;
  private final double created;

  /** How often a robot has given it back. */
  int returns;

  boolean waiting;

  Job(long number, Fleet fleet, Station origin, Station destination, double created) {
    this.number = number;
    this.fleet = fleet;
    this.origin = origin;
    this.destination = destination;
    this.created = created;
  }

  /** The jobs of a run are counted from 1, in the order of their creation. */
  public long number() {
    return number;
  }

  /** The fleet that does it. */
  public Fleet fleet() {
    return fleet;
  }

  /** Where it is loaded. */
  public Station origin() {
    return origin;
  }

  /** Where it is unloaded. For a call of a tour, this is its origin. */
  public Station destination() {
    return destination;
  }

  /** When it was created, in seconds. */
  public double created() {
    return created;
  }

  /** Whether it is a call of a tour. */
  @Internal
  public boolean isACall() {
    return origin.equals(destination);
  }

  @Internal
  public boolean isWaiting() {
    return waiting;
  }

  @Override
  public String toString() {
    return "job " + number + (isACall() ? " at " : " from " + origin + " to ") + destination;
  }
}
