package giveway.scenario;

import giveway.Internal;

/**
 * A place at which a robot comes to rest. There it first stands for a time, and then turns.
 *
 * @param from the progress on arriving
 * @param to the progress on leaving
 * @param waiting the seconds of the path's wait
 * @param turning the seconds of the turn
 * @param turn its angle to the left
 */
@Internal
public record Halt(double from, double to, double waiting, double turning, double turn) {
  /** For how long its progress stands still. A disc sweeps nothing, and turns in that time. */
  public double standing() {
    return to > from ? waiting : waiting + turning;
  }

  /** The progress in a second of turning, if the turn takes any. */
  public double turnSpeed() {
    return (to - from) / turning;
  }
}
