package giveway.scenario;

import java.util.Locale;

/** When the controller lets a robot in. Under each, it gives way to all that were let in before. */
public enum Policy {
  /** As soon as it can cross without braking for a priority. */
  EXACT,
  /** As soon as it would reach each zone no earlier than the robot before it has cleared it. */
  HEADWAY,
  /** At once, in order of request; the control law does the rest. */
  FCFS,
  /** As {@link #EXACT}, but it does not cut into a platoon, within a bound on its wait. */
  PLATOON;

  /** The name in a {@code .way} file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
