package giveway.traffic;

/**
 * One thing that a robot attends to, such as a pedestrian. A robot's command is the least of its
 * behaviours' bounds, and braking is always safe, so any number can be added.
 */
@FunctionalInterface
public interface Behaviour {
  /** The bound of a behaviour that has no objection. */
  double NO_BOUND = Double.POSITIVE_INFINITY;

  /** The bound that asks for full braking. */
  double BRAKE = Double.NEGATIVE_INFINITY;

  /** The most acceleration that it allows in this step, in metres per second squared. */
  double bound(Vehicle vehicle);

  /** Full throttle, within the speed limits. */
  static Behaviour moveForward() {
    return StandardBehaviour.MOVE_FORWARD;
  }

  /** Stays able to stop at the entry line. */
  static Behaviour keepOut() {
    return StandardBehaviour.KEEP_OUT;
  }

  /** Gives way to those ahead in the lane, and once admitted to all that were admitted before. */
  static Behaviour respectPriorities() {
    return StandardBehaviour.RESPECT_PRIORITIES;
  }
}
