package giveway.live.status;

import java.util.Locale;

/** How the server stands with the vehicle of a robot. */
public enum Condition {
  /** No vehicle has reported itself at the robot's home yet. */
  ABSENT,
  /** It follows its orders. */
  READY,
  /** It has not been heard for a while, and keeps all that was released to it. */
  SILENT,
  /** It reports that it cannot drive: an error, an emergency stop, manual mode, or a pause. */
  STOPPED,
  /** The server has paused it, since one that is astray is near. */
  PAUSED,
  /** It is off its route, or past its base. */
  ASTRAY;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
