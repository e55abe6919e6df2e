package giveway.region;

import giveway.Internal;
import giveway.geometry.Point;
import giveway.geometry.Tolerances;
import giveway.scenario.Robot;
import java.util.List;
import java.util.Optional;

/**
 * A connected set of position pairs at which two robots overlap, from their start positions onward.
 * One of the two must pass it first.
 */
public final class Zone {
  private final Robot first;
  private final Robot second;
  private final int firstNumber;
  private final int secondNumber;
  private final Box extent;
  private final Lobe lobe;
  private final Frontier firstLeads;
  private final Frontier secondLeads;
  private final boolean firstCanLead;
  private final boolean secondCanLead;

  Zone(Robot first, Robot second, int firstNumber, int secondNumber, Box extent, Lobe lobe) {
    this.first = first;
    this.second = second;
    this.firstNumber = firstNumber;
    this.secondNumber = secondNumber;
    this.extent = extent;
    this.lobe = lobe;
    firstLeads = lobe.xFirst();
    secondLeads = lobe.yFirst();
    firstCanLead = firstLeads.allows(first.startProgress(), second.startProgress());
    secondCanLead = secondLeads.allows(second.startProgress(), first.startProgress());
  }

  /** The robot that the scenario declares first. */
  public Robot first() {
    return first;
  }

  /** The robot that the scenario declares later. */
  public Robot second() {
    return second;
  }

  /** Given one of the zone's two robots, the other. */
  public Robot other(Robot robot) {
    return isFirst(robot) ? second : first;
  }

  /** Which of the two robots' zones this is, counted from 1 along this robot's path. */
  public int number(Robot robot) {
    return isFirst(robot) ? firstNumber : secondNumber;
  }

  /** The position at which this robot enters the zone. */
  public double from(Robot robot) {
    return robot.track().positionAt(progressFrom(robot));
  }

  /** The position at which this robot is clear of the zone. */
  public double to(Robot robot) {
    return robot.track().positionAt(progressTo(robot));
  }

  /** The progress with which this robot enters the zone, which may be within a turn. */
  @Internal
  public double progressFrom(Robot robot) {
    return snapped(isFirst(robot) ? extent.minX() : extent.minY(), robot);
  }

  @Internal
  public double progressTo(Robot robot) {
    return snapped(isFirst(robot) ? extent.maxX() : extent.maxY(), robot);
  }

  private static double snapped(double position, Robot robot) {
    return position <= robot.startProgress() + 2 * Tolerances.ROUNDING
        ? robot.startProgress()
        : Math.min(position, robot.track().length());
  }

  /**
   * How far the other robot may go if this one goes first. It holds where {@link #canLead}. A robot
   * that may reach a corner may still have to wait there, before its turn or within it.
   */
  public Frontier frontier(Robot leader) {
    return FrontierByPosition.of(progressFrontier(leader), leader, other(leader));
  }

  /** The same by the progress of the two, which tells how far each has turned. */
  @Internal
  public Frontier progressFrontier(Robot leader) {
    return isFirst(leader) ? firstLeads : secondLeads;
  }

  /** Whether the start positions let this robot go first. */
  public boolean canLead(Robot robot) {
    return isFirst(robot) ? firstCanLead : secondCanLead;
  }

  /** Whether the start positions allow both orders, so that a priority must choose. */
  public boolean isOpen() {
    return firstCanLead && secondCanLead;
  }

  /** The robot that goes first, where the start positions allow just one order. */
  public Optional<Robot> impliedLeader() {
    return firstCanLead == secondCanLead
        ? Optional.empty()
        : Optional.of(firstCanLead ? first : second);
  }

  /** Convex polygons that together cover it, with this robot's progress as x. */
  @Internal
  public List<List<Point>> patches(Robot robot) {
    return lobe.beyond(first.startProgress(), second.startProgress()).stream()
        .map(patch -> (isFirst(robot) ? patch : patch.transposed()).corners())
        .toList();
  }

  private boolean isFirst(Robot robot) {
    if (!robot.equals(first) && !robot.equals(second)) {
      throw new IllegalArgumentException("Robot " + robot + " has no part in " + this + ".");
    }
    return robot.equals(first);
  }

  @Override
  public String toString() {
    return "zone " + firstNumber + " of " + first + " and " + second;
  }
}
