package giveway.simulation;

import giveway.geometry.Point;

/** How robots fared at one junction of a run under a controller. */
public final class JunctionResult {
  private final String name;
  private final Point centre;
  private final Delays delays;
  private final double meanQueue;
  private final int maxQueue;

  JunctionResult(String name, Point centre, Delays delays, double meanQueue, int maxQueue) {
    this.name = name;
    this.centre = centre;
    this.delays = delays;
    this.meanQueue = meanQueue;
    this.maxQueue = maxQueue;
  }

  /** J1, J2 and so on: row by row from the lowest y, and in each row from the lowest x. */
  public String name() {
    return name;
  }

  /** The middle of its conflicts. */
  public Point centre() {
    return centre;
  }

  /**
   * The time that each robot lost from the junction before, or from its arrival, until it was
   * through this one. A robot that passes twice counts twice.
   */
  public Delays delays() {
    return delays;
  }

  /**
   * How many robots stood before it or in it, or waited off the scene on the way to it, counted
   * once a second. A robot stands if it is below a tenth of its top speed.
   */
  public double meanQueue() {
    return meanQueue;
  }

  /** The most of those counts. */
  public int maxQueue() {
    return maxQueue;
  }
}
