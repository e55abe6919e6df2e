package giveway.live.store;

import giveway.geometry.Pose;
import java.util.List;

/**
 * What holds for a whole run.
 *
 * @param fingerprint stands for the site and the simulation, which all numbers depend on
 * @param step the last whose jobs have been made; negative before the first
 * @param jobs how many there have been
 * @param collided each two robots that were seen to overlap
 * @param overruns how often a vehicle has driven past its base
 */
public record SavedRun(
    String fingerprint,
    long step,
    long jobs,
    List<String> collided,
    int overruns,
    int alarms,
    List<Stranger> strangers) {

  /** A vehicle on the floor that is no robot. */
  public record Stranger(String vehicle, Pose pose, String map, boolean hasBase) {}
}
