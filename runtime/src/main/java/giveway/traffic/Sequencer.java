package giveway.traffic;

import java.util.List;

/**
 * The layer between one robot's behaviours and the controller. Robots never overlap provided that
 * it always has them respect priorities, and keep out until they are admitted.
 */
public interface Sequencer {
  /** Called first in each step: the time to call {@link Vehicle#requestEntry}. */
  void communicate(Vehicle vehicle);

  /** Called after the messages of this step have been delivered. With none, the robot brakes. */
  List<Behaviour> behaviours(Vehicle vehicle);
}
