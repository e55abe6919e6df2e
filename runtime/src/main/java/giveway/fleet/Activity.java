package giveway.fleet;

import java.util.Locale;

/** What a robot of a fleet does in a step. */
public enum Activity {
  /** It drives or turns, with a job or on its way home. */
  DRIVING,
  /** It stands for another robot, or for a link to open. */
  WAITING,
  /** It stands for a reason of its own. In a result, that time counts as waiting. */
  BROKEN_DOWN,
  /** It loads or unloads. */
  WORKING,
  /** It rests at home, with no job. */
  IDLE;

  /** The activity as it is printed. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
