package giveway.scenario;

import java.util.Locale;

/** How a robot chooses its motion in each step. All of them keep every priority. */
public enum ControlLaw {
  /** Full throttle while that is brake-safe, and full braking otherwise. */
  ACCELERATION,
  /** No inertia: full speed unless that crosses a frontier in this step, and rest otherwise. */
  VELOCITY,
  /** The largest acceleration that is brake-safe. */
  SMOOTH;

  /** The name in a {@code .way} file. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
