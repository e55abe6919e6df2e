package giveway.scenario;

import java.util.Locale;

/** How a simulation picks disturbances and sensing errors within their bounds. */
public enum NoiseMode {
  /** Uniformly, anew for each robot and step. */
  RANDOM,
  /**
   * Held at the bounds: a robot runs ahead and reads behind, or the other way round. One that only
   * gives way runs ahead, one that only leads falls behind, and the seed decides for the others.
   */
  WORST;

  /** The word that a scenario uses. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
