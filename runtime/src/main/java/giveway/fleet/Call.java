package giveway.fleet;

import giveway.scenario.Station;
import org.jspecify.annotations.Nullable;

/** A stop that a robot has to make at a station. */
final class Call {
  final Station station;

  /** The step of the play that ends there; null if there is none yet, or it has been granted. */
  @Nullable Step arrival;

  /** Whether the robot's last granted move ends there. */
  boolean granted;

  Call(Station station) {
    this.station = station;
  }
}
