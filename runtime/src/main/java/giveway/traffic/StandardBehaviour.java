package giveway.traffic;

/** The thesis's three behaviours. As one class, their calls can be inlined at every step. */
enum StandardBehaviour implements Behaviour {
  MOVE_FORWARD,
  KEEP_OUT,
  RESPECT_PRIORITIES;

  @Override
  public double bound(Vehicle vehicle) {
    if (this == MOVE_FORWARD) {
      return vehicle.throttleBound();
    }
    return this == KEEP_OUT ? vehicle.entryBound() : vehicle.priorityBound();
  }
}
