package giveway.traffic;

import java.util.List;

/** Asks to enter just in time, or a little earlier, and keeps out until the answer has come. */
record StandardSequencer(double anticipation) implements Sequencer {
  private static final List<Behaviour> OUTSIDE =
      List.of(Behaviour.moveForward(), Behaviour.keepOut(), Behaviour.respectPriorities());
  private static final List<Behaviour> ADMITTED =
      List.of(Behaviour.moveForward(), Behaviour.respectPriorities());

  @Override
  public void communicate(Vehicle vehicle) {
    if (!vehicle.hasRequested() && vehicle.needsAdmission(anticipation)) {
      vehicle.requestEntry();
    }
  }

  @Override
  public List<Behaviour> behaviours(Vehicle vehicle) {
    return vehicle.isAdmitted() ? ADMITTED : OUTSIDE;
  }
}
